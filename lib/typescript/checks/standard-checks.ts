import ts from "typescript";
import type { Problem } from "../../report/analysis";
import { attemptFileName, type CheckResult, type Failure } from "../../report/checks";
import { compilerProblems } from "../analysis/compiler-problems";
import { findDirectives } from "../analysis/program-options";
import type { OpenProgram } from "../analysis/workspace";
import { findDeclarations } from "../syntax/declarations";
import { forEachDescendant, lineAt } from "../syntax/spans";
import { findLeak } from "./leaks";

const unusedDirective = "TS2578";

/** The checks that every exercise gets. `blocker` fails them all, and `checksErrors` are those of `checks.ts`. */
export function standardChecks(
  program: OpenProgram,
  checksErrors: readonly Problem[],
  blocker: Failure | undefined,
): CheckResult[] {
  const inAnyFile = (find: (program: OpenProgram, index: number) => Failure | undefined): Failure | undefined =>
    program.sources.map((_, index) => index > 0 && find(program, index)).find(Boolean) || undefined;
  const failures = {
    "the file compiles": inAnyFile(firstError),
    "the type any does not reach callers": findLeak(program, checksErrors),
    "no comment, such as @ts-ignore, silences the compiler": inAnyFile(silencing),
  };
  return Object.entries(failures).map(([name, failure]) => ({ kind: "standard", name, failure: blocker ?? failure }));
}

function placeOf(line: number, name: string): string {
  return name === attemptFileName ? `line ${line}` : `line ${line} of ${name}`;
}

/** An error under a `@ts-` comment is left to the check on those, so that one fault fails one check. */
function firstError(program: OpenProgram, index: number): Failure | undefined {
  const { name, text } = program.files[index]!;
  const silencedLines = findDeclarations(text)
    .filter(({ kind }) => kind === "ts-expect-error")
    .map(({ targetLine }) => targetLine);
  const error = compilerProblems(program, program.sources[index]!).find(
    ({ code, line }) => code !== unusedDirective && !silencedLines.includes(line),
  );
  return error && { expected: "no compiler errors", actual: `${placeOf(error.line, name)}: ${error.message}` };
}

function silencing({ files, sources }: OpenProgram, index: number): Failure | undefined {
  const [file, attempt] = [files[index]!, sources[index]!];
  const literals: ts.Node[] = [];
  forEachDescendant(attempt, (node) => {
    if (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node)) literals.push(node);
  });
  const silencers = [...file.text.matchAll(/(?:\/\/|\/\*|^)[ \t/*]*(@ts-(?:ignore|nocheck|expect-error))/gim)];
  const loosenedOptions = findDirectives(attempt.text).filter(
    ({ name, value }) => value === false || /^(noCheck|noStrict|suppress)/.test(name),
  );
  const comment = [
    ...silencers.map(({ index, 1: text }) => ({ start: index, text })),
    ...loosenedOptions.map(({ start, end }) => ({ start, text: attempt.text.slice(start, end) })),
  ].find(({ start }) => !literals.some((literal) => literal.getStart() <= start && start < literal.end));
  return (
    comment && {
      expected: "no @ts-ignore, @ts-expect-error or @ts-nocheck, and no compiler option turned off",
      actual: `${placeOf(lineAt(attempt, comment.start), file.name)} has ${comment.text}`,
    }
  );
}
