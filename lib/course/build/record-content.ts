import path from "node:path";
import type { RecordedExample } from "../page";
import type { Course } from "../types";
import type { Prebuilt } from "../../engine/prebuilt";
import { createHighlighter, type Highlight } from "./highlight";
import { collecting, ContentError } from "./failure";
import { findBrokenHrefs } from "./hrefs";
import { readOutline } from "./outline";
import { readProgram } from "./program";
import { highlightFile, recordExample, type RecordedPage, type RecordingContext, recordPage } from "./record-page";
import type { Recorder } from "./recorder";
import { verifyExample } from "./verify";

export interface RecordedContent {
  course: Course;
  pages: RecordedPage[];
  playground?: RecordedExample;
  prebuilt: Map<string, Prebuilt>;
  failures: ContentError[];
}

let highlighter: Promise<Highlight> | undefined;

/** Compiles, runs and checks a content folder; or only the pages with the given slugs. */
export async function recordContent(
  root: string,
  recorder: Recorder,
  only: readonly string[] = [],
  { skipsAnswers = false } = {},
): Promise<RecordedContent> {
  const outlineFailures: ContentError[] = [];
  const outline = await readOutline(root, outlineFailures);
  const isWanted = (slug: string): boolean => only.length === 0 || only.includes(slug);
  const failures = outlineFailures.filter(({ file }) =>
    isWanted(path.basename(path.dirname(file)).replace(/^\d+-/, "")),
  );
  const context: RecordingContext = {
    recorder,
    highlight: await (highlighter ??= createHighlighter()),
    recipes: outline.sources.filter(({ kind }) => kind === "recipe"),
    failures,
    skipsAnswers,
    prebuilt: new Map(),
  };

  const pages: RecordedPage[] = [];
  for (const source of outline.sources.filter(({ slug }) => isWanted(slug))) {
    await collecting(failures, async () => pages.push(await recordPage(source, context)));
  }
  await recordPythonFiles(pages, context);
  failures.push(...findBrokenHrefs(outline, pages));
  const playground = isWanted("playground")
    ? await collecting(failures, () => recordPlayground(root, context))
    : undefined;

  for (const slug of only) {
    const isKnown = slug === "playground" || outline.sources.some((source) => source.slug === slug);
    if (!isKnown && failures.length === 0) failures.push(new ContentError(root, 1, `No page has the slug "${slug}".`));
  }
  return { course: outline.course, pages, playground, prebuilt: context.prebuilt, failures };
}

async function recordPlayground(root: string, context: RecordingContext): Promise<RecordedExample> {
  const files = readProgram(path.join(root, "playground", "main.ts"), context.recipes);
  const example = await recordExample("playground", "playground", files, context);
  context.failures.push(...verifyExample(files, example.types, example.run));
  return example;
}

async function recordPythonFiles(
  pages: readonly RecordedPage[],
  { recorder, highlight, failures }: RecordingContext,
): Promise<void> {
  const uses = pages.flatMap(({ page, pythonFiles }) => pythonFiles.map((file) => ({ page, file })));
  const recordings = await recorder.python(uses.map(({ file }) => file.text));
  for (const [index, { page, file }] of uses.entries()) {
    const { failures: found, ...recording } = recordings[index]!;
    failures.push(...found.map(({ line, message }) => new ContentError(file.path, line, message)));
    page.pythons[file.name] = { ...recording, file: highlightFile(file, highlight) };
  }
}
