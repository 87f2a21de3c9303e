import type { Problem } from "../../report/analysis";
import type { Diagnostic, OpenProgram } from "../pyright/pyright";
import { missingReturnSelf } from "../rules/missing-return-self";
import { preferSelfReturn } from "../rules/prefer-self-return";
import { declares, findDeclarations } from "../syntax/comments";
import type { Source } from "../syntax/source";
import { importAdvice } from "../environment";

const rules = [preferSelfReturn, missingReturnSelf];
const mostProblems = 200;

export function findProblems(program: OpenProgram, source: Source, diagnostics: readonly Diagnostic[]): Problem[] {
  const declarations = findDeclarations(source);
  return [...checkerProblems(diagnostics, source), ...ruleFindings(program, source)]
    .sort((a, b) => a.start - b.start)
    .slice(0, mostProblems)
    .map((problem) => ({ ...problem, declared: declarations.some((each) => declares(each, problem)) }));
}

function checkerProblems(diagnostics: readonly Diagnostic[], source: Source): Problem[] {
  return diagnostics.flatMap(({ severity, rule = "syntax", message, range }) => {
    if (severity === "information") return [];
    const advised = rule === "reportMissingImports" ? `${message}. ${importAdvice}` : message;
    return { ...source.spanOfStretch(range), code: rule, severity, message: advised, declared: false };
  });
}

function ruleFindings(program: OpenProgram, source: Source): Problem[] {
  return source.nodes.flatMap((node) =>
    rules.flatMap(({ name, check }): Problem[] => {
      const finding = check(node, program);
      if (!finding) return [];
      const { message, fix } = finding;
      return [{ ...source.spanOf(finding.node), code: name, severity: "warning", message, declared: false, fix }];
    }),
  );
}
