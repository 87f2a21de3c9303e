import { rowOf } from "@/lib/reader/editor/line-guide";
import type { ExampleSource } from "./use-example";

/** The rows of code and output that fit one above the other in a window 768 px high. */
const mostRows = 30;
/** With less code than this, the space beside it is needed for the panels. */
const fewestTallRows = 22;

/** It goes by the example as it starts, so that nothing changes place while the reader types. */
export function layoutOf(source: ExampleSource): { rows: number; isTall: boolean } {
  const lines = source.files[0]!.text.split("\n").length;
  if (!("run" in source)) return { rows: lines, isTall: false };
  const { run, guide } = source;
  const rows = rowOf(lines, { folds: guide?.comparison?.folds.map((range) => ({ ...range, label: "…" })) ?? [] });
  const printed = run.lines.flatMap(({ text }) => text.split("\n")).length + (run.ending?.how === "finished" ? 0 : 4);
  return { rows, isTall: rows >= fewestTallRows && rows + printed > mostRows };
}
