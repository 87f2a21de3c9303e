import { type Files, sameFiles } from "../../program/files";
import type { Findings } from "./state";

/** Each holds a whole trace. */
const mostKept = 8;

const kept: { files: Files; findings: Findings }[] = [];

/** Keeps the results of code that the reader is leaving, for the rest of this visit. */
export function keepRun(files: Files, findings: Findings): void {
  if (!findings.attempt?.run?.ending) return;
  kept.unshift({ files, findings });
  kept.splice(mostKept);
}

export function takeRun(files: Files): Findings | undefined {
  const index = kept.findIndex((each) => sameFiles(each.files, files));
  return index < 0 ? undefined : kept.splice(index, 1)[0]!.findings;
}
