import ts from "typescript";
import { fullType } from "../analysis/answers";
import { compilerProblems } from "../analysis/problems";
import type { Problem } from "../../report/analysis";
import type { OpenProgram } from "../analysis/workspace";
import { findDeclarations } from "../syntax/declarations";
import { forEachDescendant, lineAt } from "../syntax/spans";
import type { CheckResult } from "../../report/checks";

type Failure = CheckResult["failure"];

/** Errors that mean a name is missing, which is never the reason that a check wants a line rejected. */
const missingName = ["TS2304", "TS2552"];

/**
 * Lists an exercise's checks and judges those on types; behaviour checks come back unjudged.
 * The program is `checks.ts`, the reader's attempt, and then any files that they import.
 */
export function judgeTypes(program: OpenProgram): CheckResult[] {
  const [checks, attempt] = program.sources as [ts.SourceFile, ts.SourceFile];
  const errors = compilerProblems(program, checks);
  const blocker = silencing(attempt, program.files[1]!.text) ?? missingExport(checks, errors);

  const results = checks.statements.flatMap((statement): CheckResult[] => {
    if (!ts.isExpressionStatement(statement) || !ts.isCallExpression(statement.expression)) return [];
    const [name] = statement.expression.arguments;
    const callee = statement.expression.expression.getText();
    if (!name || !ts.isStringLiteralLike(name)) return [];
    if (callee === "check") return [{ kind: "behaviour", name: name.text }];
    if (callee !== "checkTypes") return [];
    return [{ kind: "types", name: name.text, failure: blocker ?? judge(statement, errors, program) }];
  });

  const [first] = compilerProblems(program, attempt);
  const broken = first && { expected: "no compiler errors", actual: `line ${first.line}: ${first.message}` };
  return [...results, { kind: "standard", name: "The file compiles", failure: blocker ?? broken }];
}

function silencing(attempt: ts.SourceFile, text: string): Failure {
  const expected = "types that hold without silencing the compiler";
  const literals: ts.Node[] = [];
  const anys: ts.Node[] = [];
  forEachDescendant(attempt, (node) => {
    if (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node)) literals.push(node);
    if (node.kind === ts.SyntaxKind.AnyKeyword && !isRestOfMixin(node)) anys.push(node);
  });
  for (const { index, 1: directive } of text.matchAll(
    /(?:\/\/|\/\*|^)[ \t/*]*(@ts-(?:ignore|nocheck|expect-error))/gim,
  )) {
    const isQuoted = literals.some((literal) => literal.getStart() <= index && index < literal.end);
    if (!isQuoted) return { expected, actual: `line ${lineAt(attempt, index)} has ${directive}` };
  }
  return anys[0] && { expected, actual: `line ${lineAt(attempt, anys[0].getStart())} uses any` };
}

/** The compiler demands `...args: any[]` of a mixin's constructor. */
function isRestOfMixin({ parent }: ts.Node): boolean {
  const holder = parent.parent;
  return (
    ts.isArrayTypeNode(parent) &&
    ts.isParameter(holder) &&
    !!holder.dotDotDotToken &&
    !ts.isMethodDeclaration(holder.parent)
  );
}

function missingExport(checks: ts.SourceFile, errors: readonly Problem[]): Failure {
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

function holds(node: ts.Node, { start }: { start: number }): boolean {
  return node.pos <= start && start < node.end;
}

function judge(check: ts.Node, allErrors: readonly Problem[], { checker, files }: OpenProgram): Failure {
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
      actual: `it has the type ${checker.typeToString(type, undefined, fullType)}`,
    },
  };
}

function oneLine(node: ts.Node): string {
  return node
    .getText()
    .replace(/\s*\n\s*\./g, ".")
    .replace(/\s*\n\s*/g, " ");
}
