import { existsSync } from "node:fs";
import path from "node:path";
import { isSeq, parseDocument } from "yaml";
import { z } from "zod";
import { endingText } from "../../report/ending-text";
import { ContentError } from "./failure";
import type { PageSource } from "./outline";
import { type DiskFile, readProgram } from "./program";
import { lineOf, readText } from "./read";
import type { Recorder, Recording } from "./recorder";
import { showPanels } from "./show-panels";

const trySchema = z.strictObject({
  file: z.string(),
  replace: z.record(z.string(), z.string()),
  problems: z.array(z.string()).default([]),
  throws: z.string().optional(),
  shows: z.array(z.string()).default([]),
  lacks: z.array(z.string()).default([]),
});

/** A change that the prose suggests, and what the prose says will come of it. */
type Try = z.infer<typeof trySchema>;

/** Makes each change in a page's tries.yaml, runs the result, and reports where it differs from what was claimed. */
export async function verifyTries(folder: string, recipes: PageSource[], recorder: Recorder): Promise<ContentError[]> {
  const file = path.join(folder, "tries.yaml");
  if (!existsSync(file)) return [];
  const failures: ContentError[] = [];
  for (const { line, claim } of readTries(file)) {
    const fail = (reason: string): void => void failures.push(new ContentError(file, line, reason));
    const files = readProgram(path.join(folder, claim.file), recipes);
    const absent = Object.entries(claim.replace).filter(([from, to]) => !replaceIn(files, from, to));
    if (absent[0]) fail(`${claim.file} does not hold ${JSON.stringify(absent[0][0])}.`);
    else differences(claim, await recorder.example(files)).forEach(fail);
  }
  return failures;
}

function readTries(file: string): { line: number; claim: Try }[] {
  const text = readText(file);
  const { contents, errors } = parseDocument(text, { prettyErrors: false });
  if (errors[0]) throw new ContentError(file, lineOf(text, errors[0].pos[0]), `Not valid YAML: ${errors[0].message}`);
  if (!isSeq(contents)) throw new ContentError(file, 1, "This needs a list, with one entry for each change.");
  return contents.items.map((item) => {
    const line = lineOf(text, item.range[0]);
    const { data, error } = trySchema.safeParse(item.toJSON());
    if (error) throw new ContentError(file, line, z.prettifyError(error));
    return { line, claim: data };
  });
}

/** Replaces the text throughout the first file that holds it. */
function replaceIn(files: DiskFile[], from: string, to: string): boolean {
  const holder = files.find(({ text }) => text.includes(from));
  if (holder) holder.text = holder.text.replaceAll(from, () => to);
  return holder !== undefined;
}

function differences({ problems, throws, shows, lacks }: Try, { types, run }: Recording): string[] {
  const list = (codes: string[]): string => [...new Set(codes)].sort().join(", ") || "none";
  // A fix leaves the comment that declared the mistake unused.
  const found = list(types.problems.map(({ code }) => code).filter((code) => code !== "TS2578"));
  const { ending } = run;
  const thrown = ending?.how === "threw" ? ending.name : ending?.how === "not-built" ? "SyntaxError" : undefined;
  const endsAsClaimed = throws ? thrown === throws : ending?.how === "finished";
  const panels = showPanels(types, run).join("\n");
  return [
    ...(found === list(problems) ? [] : [`Problems should list ${list(problems)}, and lists ${found}.`]),
    ...(endsAsClaimed
      ? []
      : [`It should ${throws ? `throw ${throws}` : "finish"}. ${(ending && endingText(ending)) ?? "It finished."}`]),
    ...shows.filter((text) => !panels.includes(text)).map((text) => `No panel shows "${text}":\n${panels}`),
    ...lacks.filter((text) => panels.includes(text)).map((text) => `A panel shows "${text}":\n${panels}`),
  ];
}
