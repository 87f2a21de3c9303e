import { existsSync } from "node:fs";
import path from "node:path";
import { siteShelf } from "../../engine/node/packages";
import { npmNameOf, packageImports, packageOf } from "../../libraries/packages";
import type { HighlightedFile, Page, RecordedExample } from "../page";
import type { Prebuilt } from "../../engine/prebuilt";
import type { Highlight } from "./highlight";
import { languageNameOf, type SourceFile } from "../../program/files";
import { contentHash } from "./cache";
import { judgeExercise, type JudgingContext, readExercise, type Verdict } from "./exercise";
import { collecting, ContentError } from "./failure";
import { guideFor } from "./guide";
import { hiddenLibraryOf, pythonName } from "./hidden";
import type { Target } from "./hrefs";
import { compileProse, type Prose, type Use } from "./mdx";
import type { PageSource } from "./outline";
import { type DiskFile, readProgram, recipeFile } from "./program";
import { verifyQuestions } from "./questions";
import { lineWith, readText } from "./read";
import { type SetUp, setUpFor } from "./set-up";
import { recordTries } from "./tries";
import { readTwinProse, recordTwin } from "./twins";
import { verifyExample } from "./verify";

export interface RecordingContext extends JudgingContext {
  highlight: Highlight;
  resolveHref(href: string, from: PageSource): Target;
  recipes: PageSource[];
  /** Collects the bundles that the browser can fetch, by file name. */
  prebuilt: Map<string, Prebuilt>;
  /** What site.json takes out of the stock course. */
  hidden: ReadonlySet<string>;
  /** The ids of the set-up files that its recorder runs. */
  setUp?: string[];
}

export function afterSetUp(context: RecordingContext, files: SetUp[]): RecordingContext {
  const setUp = files.map(({ name }) => name);
  return setUp.length > 0 ? { ...context, setUp, recorder: context.recorder.after(setUp) } : context;
}

function refuseHidden(files: DiskFile[], hidden: ReadonlySet<string>): void {
  if (languageNameOf(files) === "python") {
    if (hidden.has(pythonName)) throw new ContentError(files[0]!.path, 1, `site.json hides "${pythonName}".`);
    return;
  }
  for (const file of files) {
    for (const specifier of packageImports([file])) {
      const library = !packageOf(siteShelf().sources, specifier) && hiddenLibraryOf(npmNameOf(specifier), hidden);
      const remedy = "Hide this page too, or let that library stay.";
      if (library)
        throw new ContentError(
          file.path,
          lineWith(file.path, specifier),
          `site.json hides "${library}", which this imports. ${remedy}`,
        );
    }
  }
}

export interface RecordedPage {
  page: Page;
  prose: Prose[];
  verdicts: Verdict[];
}

export function highlightFile({ name, text }: SourceFile, highlight: Highlight): HighlightedFile {
  return { name, ...highlight(text, path.extname(name).slice(1)) };
}

export async function recordExample(
  id: string,
  anchor: string,
  files: DiskFile[],
  context: RecordingContext,
): Promise<RecordedExample> {
  refuseHidden(files, context.hidden);
  const { types, run, prebuilt } = await context.recorder.example(files);
  const name = `${contentHash(JSON.stringify(prebuilt))}.json`;
  context.prebuilt.set(name, prebuilt);
  return {
    id,
    anchor,
    files: files.map((file) => highlightFile(file, context.highlight)),
    types,
    run,
    prebuilt: name,
    varies: false,
    setUp: languageNameOf(files) === "typescript" ? context.setUp : undefined,
  };
}

export async function recordPage(source: PageSource, siteContext: RecordingContext): Promise<RecordedPage> {
  const setUp = setUpFor(source);
  const context = afterSetUp(siteContext, setUp);
  const { kind, slug, route, title, description, keywords, folder } = source;
  const { highlight, failures, recipes } = context;
  const tools = { highlight, resolveHref: (href: string) => context.resolveHref(href, source) };
  const main = await compileProse(source.file, source.body, tools);
  const twinSource = context.hidden.has(pythonName) ? undefined : readTwinProse(folder, main);
  const twin = twinSource && (await compileProse(twinSource.file, twinSource.body, tools));
  const page: Page = {
    kind,
    slug,
    route,
    title,
    description,
    keywords,
    body: main.code,
    twin: twin && { body: twin.code, follows: twinSource.follows },
    examples: {},
  };
  const recorded: RecordedPage = { page, prose: twin ? [main, twin] : [main], verdicts: [] };

  async function recordUse(use: Use, proseFile: string): Promise<void> {
    const { name, props, line } = use;
    if (name !== "Exercise" && !props.file) return;
    const fileName = name === "Exercise" ? "exercise" : String(props.file);
    const file = path.join(folder, fileName);
    if (!existsSync(file) || path.basename(fileName) !== fileName) {
      throw new ContentError(proseFile, line, `<${name}> needs ${fileName}, which is not in this folder.`);
    }
    if (name === "Exercise" ? page.exercise : name !== "Python" && page.examples[fileName]) {
      throw new ContentError(proseFile, line, `${fileName} is already shown on this page.`);
    }
    const id = `${kind}s/${slug}/${fileName}`;
    if (name === "Python") {
      page.examples[fileName] = await recordTwin(id, `example-${fileName.replace(/\W/g, "-")}`, file, context);
      return;
    }
    if (name === "Exercise") {
      const exercise = readExercise(source, recipes);
      const starter = await recordExample(id, "exercise-code", exercise.starter, context);
      page.exercise = { ...(await judgeExercise(exercise, recorded.verdicts, context)), starter };
      return;
    }
    const files = readProgram(file, recipes);
    const example = await recordExample(id, `example-${path.basename(fileName, ".ts")}`, files, context);
    page.examples[fileName] = {
      ...example,
      varies: props.varies !== undefined,
      guide: guideFor(example, use, proseFile),
    };
    failures.push(...(await verifyExample(files, example, context.recorder)));
  }

  const earlierFailures = failures.length;
  for (const prose of recorded.prose) {
    for (const use of prose.uses) await collecting(failures, () => recordUse(use, prose.file));
    failures.push(...verifyQuestions(prose, page.examples));
  }
  // Changes to an example that could not be recorded would only repeat its fault, at length.
  if (!failures.slice(earlierFailures).some(({ leavesGap }) => leavesGap))
    await collecting(failures, () => recordTries(folder, recorded, context));
  if (existsSync(path.join(folder, "exercise")) && !main.uses.some(({ name }) => name === "Exercise")) {
    failures.push(
      new ContentError(source.file, 1, "This lesson has an exercise folder, but no <Exercise> to show it."),
    );
  }
  if (page.exercise?.starter.setUp || Object.values(page.examples).some((example) => example.setUp))
    page.setUpFiles = setUp.map(({ folder: file }) =>
      highlightFile({ name: path.basename(file), text: readText(file) }, highlight),
    );
  if (kind === "recipe")
    page.recipe = highlightFile({ name: `${slug}.ts`, text: readText(recipeFile(source)) }, highlight);
  return recorded;
}
