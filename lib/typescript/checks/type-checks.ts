import ts from "typescript";
import { typeText } from "../analysis/type-text";
import { compilerProblems } from "../analysis/compiler-problems";
import type { Problem } from "../../report/analysis";
import type { OpenProgram } from "../analysis/workspace";
import { findDeclarations } from "../syntax/declarations";
import { forEachDescendant } from "../syntax/spans";
import type { CheckResult, Failure } from "../../report/checks";
import { holds, oneLine } from "./nodes";
import { standardChecks } from "./standard-checks";

/** Errors that mean a name is missing, which is never the reason that a check wants a line rejected. */
const missingName = ["TS2304", "TS2552"];

/**
 * Lists an exercise's checks and judges those on types; behaviour checks come back unjudged.
 * The program is `checks.ts`, the reader's attempt, and then any files that they import.
 */
export function judgeTypes(program: OpenProgram): CheckResult[] {
  const checks = program.sources[0]!;
  const errors = compilerProblems(program, checks);
  const blocker = missingExport(checks, errors);

  const results = checks.statements.flatMap((statement): CheckResult[] => {
    if (!ts.isExpressionStatement(statement) || !ts.isCallExpression(statement.expression)) return [];
    const [title, body] = statement.expression.arguments;
    if (!title || !ts.isStringLiteralLike(title) || !body) return [];
    const name = title.text;
    switch (statement.expression.expression.getText()) {
      case "check":
        return [{ kind: "behaviour", name }];
      case "checkTypes":
        return [{ kind: "types", name, failure: blocker ?? judge(statement, errors, program) }];
      case "checkIfTypes":
        return [{ kind: "behaviour", name, isWaived: !blocker && Boolean(judge(body, errors, program)) }];
      default:
        return [];
    }
  });
  return [...results, ...standardChecks(program, errors, blocker)];
}

function missingExport(checks: ts.SourceFile, errors: readonly Problem[]): Failure | undefined {
  const error = errors.find((problem) =>
    checks.statements.some((node) => ts.isImportDeclaration(node) && holds(node, problem)),
  );
  return (
    error && {
      expected: "the starter's exports",
      actual: `${checks.text.slice(error.start, error.end)} is not exported`,
    }
  );
}

function judge(check: ts.Node, allErrors: readonly Problem[], { checker, files }: OpenProgram): Failure | undefined {
  const source = check.getSourceFile();
  const errors = allErrors.filter((error) => holds(check, error));
  const rejectedLines = findDeclarations(files[0]!.text)
    .filter((declaration) => declaration.kind === "ts-expect-error" && holds(check, declaration))
    .map((declaration) => declaration.targetLine);
  const codeOn = (line: number): string => source.text.split("\n")[line - 1]!.trim().replace(/;$/, "");

  const assertions: TypeAssertion[] = [];
  forEachDescendant(check, (node) => {
    const assertion = typeAssertionAt(node, checker);
    if (assertion) assertions.push(assertion);
  });

  const unwanted = errors.find((error) => !rejectedLines.includes(error.line) || missingName.includes(error.code));
  const assertion = unwanted
    ? assertions.find(({ node }) => holds(node, unwanted))
    : assertions.find(({ isAny }) => isAny);
  if (assertion && !(unwanted && holds(assertion.subject, unwanted))) return assertion.failure;
  if (unwanted) {
    const code = assertion ? oneLine(assertion.subject) : codeOn(unwanted.line);
    return { expected: `${code} to compile`, actual: unwanted.message };
  }
  const accepted = rejectedLines.find((line) => !errors.some((error) => error.line === line));
  if (accepted) return { expected: `${codeOn(accepted)} not to compile`, actual: "it compiles" };
}

interface TypeAssertion {
  node: ts.Node;
  subject: ts.Expression;
  isAny: boolean;
  failure: Failure;
}

/** Recognises `expectType(subject).toBe<Expected>()`. */
function typeAssertionAt(node: ts.Node, checker: ts.TypeChecker): TypeAssertion | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return;
  const inner = node.expression.expression;
  if (!ts.isCallExpression(inner) || inner.expression.getText() !== "expectType") return;
  const [subject, expected] = [inner.arguments[0], node.typeArguments?.[0]];
  if (!subject || !expected) return;
  const type = checker.getTypeAtLocation(subject);
  return {
    node,
    subject,
    isAny: Boolean(type.flags & ts.TypeFlags.Any),
    failure: {
      expected: `${oneLine(subject)} to have the type ${oneLine(expected)}`,
      actual: `it has the type ${typeText(checker, type)}`,
    },
  };
}
