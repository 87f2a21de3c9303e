import ts from "typescript";
import { type Declaration, findDeclarations } from "../syntax/declarations";
import { baseName, spanBetween, spanOf } from "../syntax/spans";
import { findingsIn, rules } from "../rules";
import type { RuleContext } from "../rules/rule";
import type { Problem } from "../../report/analysis";
import { compilerProblems } from "./compiler-problems";
import { isReaderFile, type OpenProgram } from "./workspace";

const mostProblems = 200;

export function findProblems(program: OpenProgram): Problem[] {
  const { service, checker, facts } = program;
  const context = { program: service.getProgram()!, checker, isReaderFile, facts };
  return program.sources.flatMap((source, index) => {
    const declarations = findDeclarations(program.files[index]!.text);
    const problems = [...compilerProblems(program, source), ...ruleFindings(source, context)];
    for (const problem of problems)
      problem.declared = declarations.some((declaration) => declares(declaration, problem));
    const unused = declarations.filter(
      ({ kind, targetLine }) =>
        kind === "ts-expect-error" &&
        !problems.some(({ line, severity }) => severity === "error" && line === targetLine),
    );
    for (const { start, end } of unused) {
      const message = "Unused '@ts-expect-error' directive: the next line compiles now, so this comment can go.";
      problems.push({
        ...spanBetween(source, start, end),
        code: "TS2578",
        severity: "error",
        message,
        declared: false,
      });
    }
    return problems.sort((a, b) => a.start - b.start).slice(0, mostProblems);
  });
}

export function declares({ kind, subject, targetLine }: Declaration, problem: Problem): boolean {
  if (targetLine !== problem.line) return false;
  if (problem.severity === "warning") return kind === "warns" && [problem.code, problem.formerCode].includes(subject);
  return kind === "ts-expect-error" && (subject === problem.code || !/^TS\d+$/.test(subject));
}

function ruleFindings(source: ts.SourceFile, context: RuleContext): Problem[] {
  return rules.flatMap((rule) =>
    findingsIn(source, rule, context).map(({ node, message, fix, formerRule }) => ({
      ...spanOf(node),
      code: rule.name,
      severity: "warning",
      message,
      declared: false,
      fix: fix && { title: fix.title, edits: fix.edits.map((edit) => ({ ...edit, file: baseName(edit.file) })) },
      ...(formerRule && { formerCode: formerRule }),
    })),
  );
}
