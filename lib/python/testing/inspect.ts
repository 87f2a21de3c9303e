import { expect } from "vitest";
import { nodePython } from "../../engine/node/languages";
import { reportRun } from "../../report/report";
import { filesOf, linesOf, runPython } from "./programs";

/** Runs a program, demands that it is traced and does the same untraced, and gives its rows as text. */
export async function inspect(source: string) {
  const [run, plain] = [await runPython(source), await runPython(source, false)];
  expect([linesOf(run), run.ending]).toEqual([linesOf(plain), plain.ending]);
  const { chain } = reportRun(run, await nodePython().analyze(filesOf(source)));
  const links = chain.chains.flatMap(({ rows }) => rows);
  expect([chain.untraced, links.some(({ passes }) => passes.length > 0)]).toEqual([undefined, true]);
  const rows = links.map(({ code, passes: [pass] }) => {
    if (!pass) return `${code} unreached`;
    const changes = pass.changes.map(({ path, text }) => `${path} ${text}`);
    return [`${code} ${pass.badge ?? pass.outcome}`, pass.value ?? [], changes].flat().join(" | ");
  });
  const remarks = links.flatMap(({ passes }) => passes.flatMap(({ warnings, notes }) => [...warnings, ...notes]));
  return { rows, remarks, links, chain, lines: linesOf(run) };
}
