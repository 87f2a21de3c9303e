import { existsSync } from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import type { RecordedExample } from "../page";
import type { Identity } from "../identity";
import type { Starter } from "../starter";
import type { Course } from "../types";
import type { Prebuilt } from "../../engine/prebuilt";
import type { Attachment } from "./attachments";
import { pythonName, readHidden } from "./hidden";
import { createHighlighter, type Highlight } from "./highlight";
import { collecting, ContentError } from "./failure";
import { findBrokenHrefs, resolveHref } from "./hrefs";
import { editUrlOf, identityOf } from "./identity";
import { type PageSource, readOutline, recipesFor } from "./outline";
import { findInContent } from "./overlay";
import { readProgram } from "./program";
import { slugOfName } from "./read";
import { afterSetUp, recordExample, type RecordedPage, type RecordingContext, recordPage } from "./record-page";
import type { Recorder } from "./recorder";
import { courseSetUp } from "./set-up";
import { readSite } from "./site";
import { recordStarters } from "./starters";
import { recordTwin } from "./twins";
import { UndeclaredFinding, verifyExample } from "./verify";

export interface RecordedContent {
  course: Course;
  identity?: Identity;
  /** The files to publish beside the pages. */
  attachments: Attachment[];
  pages: RecordedPage[];
  playground?: RecordedExample;
  pythonPlayground?: RecordedExample;
  starters: Starter[];
  prebuilt: Map<string, Prebuilt>;
  failures: ContentError[];
  /** What is worth a look, and fails nothing. */
  notes: ContentError[];
}

export interface RecordingOptions {
  /** A team's folder, to lay over the content. */
  own?: string;
  /** The sub-path that the site is built for. */
  basePath?: string;
  /** Judges only the solutions of the stock exercises. A team's are always judged whole. */
  skipsAnswers?: boolean;
}

interface PageOutcome {
  source: PageSource;
  recorded?: RecordedPage;
  faults: ContentError[];
}

/** One page is checked while others wait for their programs. They are still reported in order. */
const pagesAtOnce = 3;

let highlighter: Promise<Highlight> | undefined;

/** Compiles, runs and checks a content folder; or only the pages with the given slugs. */
export async function recordContent(
  root: string,
  recorder: Recorder,
  only: readonly string[] = [],
  { own, basePath = "", skipsAnswers = false }: RecordingOptions = {},
): Promise<RecordedContent> {
  const outlineFailures: ContentError[] = [];
  const outline = await readOutline(root, outlineFailures, own);
  const isWanted = (slug: string): boolean => only.length === 0 || only.includes(slug);
  const failures = outlineFailures.filter(
    ({ file }) => path.basename(file) === "site.json" || isWanted(slugOfName(path.basename(path.dirname(file)))),
  );
  // The outline has reported any fault in reading it.
  const site = await collecting([], () => readSite({ stock: root, own }));
  const { identity, attachments = [] } = (site && (await collecting(failures, () => identityOf(site, basePath)))) ?? {};
  const context: RecordingContext = {
    recorder,
    highlight: await (highlighter ??= createHighlighter()),
    resolveHref: (href, from) => resolveHref(href, from, outline, basePath),
    recipes: recipesFor(false, outline),
    failures,
    skipsAnswers,
    prebuilt: new Map(),
    hidden: site ? readHidden(root, site) : new Set(),
  };
  const ownContext: RecordingContext = { ...context, recipes: recipesFor(true, outline), skipsAnswers: false };

  const recordings = Readable.from(outline.sources.filter(({ slug }) => isWanted(slug))).map(
    async (source: PageSource): Promise<PageOutcome> => {
      const ofPage = { ...(source.isOwn ? ownContext : context), failures: [] };
      const recorded = await collecting(ofPage.failures, () => recordPage(source, ofPage));
      return { source, recorded, faults: ofPage.failures };
    },
    { concurrency: pagesAtOnce },
  );
  const pages: RecordedPage[] = [];
  for await (const { source, recorded, faults } of recordings as AsyncIterable<PageOutcome>) {
    failures.push(...faults);
    if (!recorded) continue;
    if (site && source.root === (own ?? root)) recorded.page.editUrl = editUrlOf(source.file, site);
    pages.push(recorded);
    for (const { target } of recorded.prose.flatMap(({ hrefs }) => hrefs))
      if (target.kind === "file") attachments.push(target);
  }
  failures.push(...findBrokenHrefs(pages));
  const playground = isWanted("playground")
    ? await collecting(failures, () =>
        recordPlayground(
          findInContent({ stock: root, own }, "playground", "main.ts"),
          afterSetUp(ownContext, courseSetUp({ stock: root, own })),
        ),
      )
    : undefined;
  const pythonFile = findInContent({ stock: root, own }, "playground", "main.py");
  const pythonPlayground =
    isWanted("playground") && existsSync(pythonFile) && !context.hidden.has(pythonName)
      ? await collecting(failures, () => recordTwin("playground/python", "playground", pythonFile, ownContext))
      : undefined;
  const starters = isWanted("starters") ? await recordStarters({ stock: root, own }, ownContext) : [];

  for (const slug of only) {
    const isKnown = ["playground", "starters"].includes(slug) || outline.sources.some((source) => source.slug === slug);
    if (!isKnown && failures.length === 0)
      failures.push(new ContentError(own ?? root, 1, `No page has the slug "${slug}".`));
  }
  // A release with a sharper rule must not break a team's build.
  const isNote = (failure: ContentError): boolean =>
    failure instanceof UndeclaredFinding && !path.resolve(failure.file).startsWith(path.resolve(root) + path.sep);
  return {
    course: { ...outline.course, setUp: playground?.setUp },
    identity,
    attachments,
    pages,
    playground,
    pythonPlayground,
    starters,
    prebuilt: context.prebuilt,
    failures: failures.filter((failure) => !isNote(failure)),
    notes: failures.filter(isNote),
  };
}

async function recordPlayground(file: string, context: RecordingContext): Promise<RecordedExample> {
  const files = readProgram(file, context.recipes);
  const example = await recordExample("playground", "playground", files, context);
  context.failures.push(...(await verifyExample(files, example, context.recorder)));
  return example;
}
