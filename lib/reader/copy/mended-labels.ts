import type { Files, SourceFile } from "../../program/files";
import { findLabels, type Label } from "../../program/labels";
import type { Problem } from "../../report/analysis";
import type { Ending } from "../../report/run";

/** What is known of the files as they stand. Whatever is not yet known mends nothing. */
export interface Findings {
  problems?: readonly Problem[];
  ending?: Ending;
}

/** The labels of a file whose mistakes no longer happen. */
export function mendedLabels(file: SourceFile, original: Files, { problems, ending }: Findings): Label[] {
  return findLabels(file, original).filter(({ kind, subject, targetLine }) => {
    if (kind === "throws" || kind === "raises") {
      if (ending?.how === "threw") return ending.name !== subject.split(".").at(-1);
      return ending?.how === "finished";
    }
    const holds = ({ declared, line, severity, ...place }: Problem): boolean =>
      declared && place.file === file.name && line === targetLine && (severity === "warning") === (kind === "warns");
    return problems !== undefined && !problems.some(holds);
  });
}
