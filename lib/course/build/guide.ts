import { existsSync } from "node:fs";
import path from "node:path";
import { findDeclarations } from "../../typescript/syntax/declarations";
import type { Comparison, Guide } from "../guide";
import type { RecordedExample } from "../page";
import { foldAround, markDifferences } from "./differences";
import { ContentError } from "./failure";
import type { Use } from "./mdx";
import { readText } from "./read";

/** Its suggestions are added later, from tries.yaml. */
export function guideFor(example: RecordedExample, { props, line }: Use, proseFile: string): Guide {
  const declarations = example.files.flatMap(({ text }) =>
    findDeclarations(text).map(({ start, end }) => text.slice(start, end)),
  );
  if (props.since === undefined) return { declarations, suggestions: [] };

  const since = String(props.since);
  const file = path.join(path.dirname(proseFile), since);
  if (!existsSync(file) || !path.extname(since) || path.basename(since) !== since)
    throw new ContentError(proseFile, line, `since="…" needs ${since}, which is not a file in this folder.`);
  const comparison = compare(example, since, readText(file));
  if (comparison.marks.length === 0)
    throw new ContentError(proseFile, line, `No line of ${props.file} differs from ${since}, so none can be marked.`);
  return { declarations, comparison, suggestions: [] };
}

function compare({ files, types, run }: RecordedExample, since: string, earlier: string): Comparison {
  const { name, text } = files[0]!;
  const marks = markDifferences(earlier.split("\n"), text.split("\n"));
  const inPanels = [...run.chain.chains.flatMap(({ rows }) => rows), ...types.problems, ...types.queries];
  const wanted = [...marks, ...inPanels.filter(({ file }) => file === name)].map(({ line }) => line);
  return { since, marks, folds: foldAround(text, wanted) };
}
