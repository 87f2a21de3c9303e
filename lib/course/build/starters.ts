import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { readFactsFiles } from "../../libraries/node/read-facts";
import type { Starter } from "../starter";
import { collecting, ContentError } from "./failure";
import { findInContent } from "./overlay";
import { readProgram } from "./program";
import { afterSetUp, recordExample, type RecordingContext } from "./record-page";
import { courseSetUp } from "./set-up";
import type { ContentFolders } from "./site";
import { verifyExample } from "./verify";

/** Records starters/<slug>.ts from both folders. */
export async function recordStarters(folders: ContentFolders, context: RecordingContext): Promise<Starter[]> {
  const { recipes, failures } = context;
  const namesIn = (root: string | undefined): string[] =>
    root && existsSync(path.join(root, "starters")) ? readdirSync(path.join(root, "starters")) : [];
  const own = namesIn(folders.own);
  const stock = namesIn(folders.stock).filter((name) => !context.hidden.has(`libraries/${path.parse(name).name}`));
  const starters: Starter[] = [];

  for (const name of new Set([...stock, ...own].filter((each) => /^[\w-]+\.ts$/.test(each)))) {
    await collecting(failures, async () => {
      const files = readProgram(findInContent(folders, "starters", name), recipes);
      const trap = /^\/\/ *(\S.*)/.exec(files[0]!.text)?.[1];
      if (!trap) throw new ContentError(files[0]!.path, 1, "A starter begins with a comment that says what it shows.");
      const slug = path.basename(name, ".ts");
      const facts = readFactsFiles().find((file) => file.slug === slug)?.facts;
      const setUp = courseSetUp(own.includes(name) ? folders : { stock: folders.stock });
      const example = await recordExample(`starters/${slug}`, "playground", files, afterSetUp(context, setUp));
      starters.push({ slug, title: facts?.title ?? slug, trap, example, types: facts?.types ?? [] });
      failures.push(...(await verifyExample(files, example, context.recorder)));
    });
  }
  return starters.sort((a, b) => a.title.localeCompare(b.title, "en"));
}
