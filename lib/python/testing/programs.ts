import { nodePython } from "../../engine/node/languages";
import { runProgram } from "../../engine/run-program";
import type { Files } from "../../program/files";
import type { Run } from "../../report/run";

export type Program = string | Record<string, string>;

export function filesOf(program: Program): Files {
  const texts = typeof program === "string" ? { "main.py": program } : program;
  return Object.entries(texts).map(([name, text]) => ({ name, text }));
}

export function runPython(program: Program, trace = true): Promise<Run> {
  return runProgram(nodePython(), filesOf(program), trace);
}

export function linesOf({ lines }: Run): string[] {
  return lines.map(({ text }) => text);
}
