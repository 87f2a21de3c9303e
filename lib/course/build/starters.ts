import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { readFactsFiles } from "../../libraries/node/read-facts";
import type { Starter } from "../starter";
import { collecting, ContentError } from "./failure";
import { findInContent } from "./overlay";
import { readProgram } from "./program";
import type { RecordingContext } from "./record-page";
import type { ContentFolders } from "./site";
import { verifyExample } from "./verify";

/** Reads starters/<slug>.ts from both folders. Those that `isChecked` picks are also compiled and run. */
export async function recordStarters(
  folders: ContentFolders,
  isChecked: (isOwn: boolean) => boolean,
  { recorder, recipes, failures }: RecordingContext,
): Promise<Starter[]> {
  const namesIn = (root: string | undefined): string[] =>
    root && existsSync(path.join(root, "starters")) ? readdirSync(path.join(root, "starters")) : [];
  const own = namesIn(folders.own);
  const starters: Starter[] = [];

  for (const name of new Set([...namesIn(folders.stock), ...own].filter((each) => /^[\w-]+\.ts$/.test(each)))) {
    await collecting(failures, async () => {
      const files = readProgram(findInContent(folders, "starters", name), recipes);
      const trap = /^\/\/ *(\S.*)/.exec(files[0]!.text)?.[1];
      if (!trap) throw new ContentError(files[0]!.path, 1, "A starter begins with a comment that says what it shows.");
      const slug = path.basename(name, ".ts");
      const facts = readFactsFiles().find((file) => file.slug === slug)?.facts;
      const plain = files.map(({ name, text }) => ({ name, text }));
      starters.push({ slug, title: facts?.title ?? slug, trap, files: plain, types: facts?.types ?? [] });
      if (!isChecked(own.includes(name))) return;
      const { types, run } = await recorder.example(files);
      failures.push(...verifyExample(files, types, run));
    });
  }
  return starters.sort((a, b) => a.title.localeCompare(b.title, "en"));
}
