import { existsSync } from "node:fs";
import path from "node:path";
import { isSeq, parseDocument } from "yaml";
import { z } from "zod";
import { type Files, sameFiles } from "../../program/files";
import type { Problem } from "../../report/analysis";
import { endingText } from "../../report/ending-text";
import { panelNames, type Suggestion } from "../guide";
import type { RecordedExample } from "../page";
import { hunksBetween } from "./differences";
import { dialectOf } from "./dialects";
import { ContentError } from "./failure";
import { type DiskFile, readProgram } from "./program";
import { lineOf, readText } from "./read";
import type { RecordedPage, RecordingContext } from "./record-page";
import type { Recording } from "./recorder";
import { showPanels } from "./show-panels";
import { cameTrue, UndeclaredFinding } from "./verify";

const trySchema = z.strictObject({
  id: z.string().optional(),
  file: z.string(),
  replace: z.record(z.string(), z.string()),
  result: z.string().optional(),
  panel: z.enum(panelNames).optional(),
  problems: z.array(z.string()).default([]),
  throws: z.string().optional(),
  shows: z.array(z.string()).default([]),
  lacks: z.array(z.string()).default([]),
});

/** A change that the prose suggests, and what the prose says will come of it. */
type Try = z.infer<typeof trySchema>;

/**
 * Makes each change in a page's tries.yaml, runs the result, and reports where it differs from what was claimed. Those
 * with an id join their example's guide, for a <Try> to offer.
 */
export async function recordTries(
  folder: string,
  { page, prose }: RecordedPage,
  { recipes, recorder, failures }: RecordingContext,
): Promise<void> {
  const file = path.join(folder, "tries.yaml");
  const tries = existsSync(file) ? readTries(file) : [];
  const buttons = prose.flatMap(({ file, uses }) =>
    uses.filter(({ name }) => name === "Try").map(({ props, line }) => ({ id: props.id, file, line })),
  );
  for (const { id, file, line } of buttons) {
    if (!id || !tries.some(({ claim }) => claim.id === id))
      failures.push(new ContentError(file, line, '<Try> needs id="…", with the id of a change in tries.yaml.'));
  }

  for (const { line, claim } of tries) {
    const fail = (reason: string): void => void failures.push(new ContentError(file, line, reason));
    const files = readProgram(path.join(folder, claim.file), recipes);
    const absent = Object.entries(claim.replace).filter(([from, to]) => !replaceIn(files, from, to));
    if (absent[0]) {
      fail(`${claim.file} does not hold ${JSON.stringify(absent[0][0])}.`);
      continue;
    }
    const recording = await recorder.example(files);
    const unclaimed = recording.types.problems.filter(
      (problem) => problem.severity === "warning" && !claim.problems.includes(codeOf(problem, claim.problems)),
    );
    differences(claim, recording, unclaimed).forEach(fail);
    for (const code of new Set(unclaimed.map((problem) => problem.code)))
      failures.push(new UndeclaredFinding(file, line, `This draws ${code}. If it is meant, list it under "problems".`));

    const { id } = claim;
    if (id === undefined) continue;
    const example = page.examples[claim.file];
    if (tries.find((other) => other.claim.id === id)?.claim !== claim) fail(`Another change has the id "${id}".`);
    else if (!buttons.some((button) => button.id === id)) fail(`No sentence offers this change with <Try id="${id}">.`);
    else if (!example) fail(`This page has no <Example> of ${claim.file} to make the change in.`);
    else if (sameFiles(files, example.files)) fail("This changes nothing.");
    else example.guide?.suggestions.push({ id, result: claim.result, ...changeTo(example, files, recording, claim) });
  }
}

function changeTo(
  example: RecordedExample,
  changed: Files,
  { types, run }: Recording,
  { problems, panel }: Try,
): Pick<Suggestion, "hunks" | "panel"> {
  // A fix would otherwise leave behind the declaration of the mistake that it mends.
  const dialect = dialectOf(changed);
  const declarations = dialect.declarations(changed);
  const tidied = changed.map(({ name, text }, file) => {
    const stale = declarations[file]!.filter((declaration) => !cameTrue(dialect, declaration, name, { types, run }));
    const lines = text.split("\n").filter((_, index) => !stale.some(({ line }) => line === index + 1));
    return { name, text: lines.join("\n") };
  });
  const hasNewProblem = problems.some((code) => !example.types.problems.some((known) => known.code === code));
  return { hunks: hunksBetween(example.files, tidied), panel: panel ?? (hasNewProblem ? "problems" : undefined) };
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

/** A claim may still name the rule that used to report a problem. */
function codeOf({ code, formerCode }: Problem, claimed: string[]): string {
  return formerCode && claimed.includes(formerCode) ? formerCode : code;
}

function differences({ problems, throws, shows, lacks }: Try, { types, run }: Recording, leftOut: Problem[]): string[] {
  const list = (codes: string[]): string => [...new Set(codes)].sort().join(", ") || "none";
  const counted = types.problems.filter((problem) => !leftOut.includes(problem));
  // A fix leaves the comment that declared the mistake unused.
  const found = list(counted.map((problem) => codeOf(problem, problems)).filter((code) => code !== "TS2578"));
  const { ending } = run;
  const thrown = ending?.how === "threw" ? ending.name : ending?.how === "not-built" ? "SyntaxError" : undefined;
  const endsAsClaimed = throws ? thrown === throws : ending?.how === "finished";
  const panels = showPanels({ ...types, problems: counted }, run).join("\n");
  return [
    ...(found === list(problems) ? [] : [`Problems should list ${list(problems)}, and lists ${found}.`]),
    ...(endsAsClaimed
      ? []
      : [`It should ${throws ? `throw ${throws}` : "finish"}. ${(ending && endingText(ending)) ?? "It finished."}`]),
    ...shows.filter((text) => !panels.includes(text)).map((text) => `No panel shows "${text}":\n${panels}`),
    ...lacks.filter((text) => panels.includes(text)).map((text) => `A panel shows "${text}":\n${panels}`),
  ];
}
