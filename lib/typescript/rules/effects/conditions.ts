import ts from "typescript";
import { declarationOf } from "../lookups/reader-code";
import { unwrap } from "../lookups/syntax";
import { ABSENT, FALSE, findVariable, type Frame, isOff, type Value } from "./values";

const { SyntaxKind } = ts;
const EQUALS = [SyntaxKind.EqualsEqualsToken, SyntaxKind.EqualsEqualsEqualsToken];
const DIFFERS = [SyntaxKind.ExclamationEqualsToken, SyntaxKind.ExclamationEqualsEqualsToken];
const OR = [SyntaxKind.BarBarToken, SyntaxKind.BarBarEqualsToken];
const OR_ELSE = [SyntaxKind.QuestionQuestionToken, SyntaxKind.QuestionQuestionEqualsToken];

export function evaluateArgument(node: ts.Expression, frame: Frame): Value {
  if (node.kind === SyntaxKind.FalseKeyword) return FALSE;
  return ts.isIdentifier(node) && node.text === "undefined" ? ABSENT : frame.run.evaluate(node, frame);
}

/** The value of a parameter that the caller left out or switched off. No other value decides a branch. */
function offParameter(expression: ts.Expression, frame: Frame): Value | undefined {
  const node = unwrap(expression);
  const declaration = ts.isIdentifier(node) ? declarationOf(node, frame.run.context) : undefined;
  const value = declaration && ts.isParameter(declaration) ? findVariable(declaration, frame)?.value : undefined;
  return value && isOff(value) ? value : undefined;
}

export function knownTruth(condition: ts.Expression, frame: Frame): boolean | undefined {
  const node = unwrap(condition);
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken) {
    const truth = knownTruth(node.operand, frame);
    return truth === undefined ? undefined : !truth;
  }
  if (!ts.isBinaryExpression(node)) return offParameter(node, frame) && false;

  const { kind } = node.operatorToken;
  if (kind === SyntaxKind.AmpersandAmpersandToken) return knownTruth(node.left, frame) === false ? false : undefined;
  if (!EQUALS.includes(kind) && !DIFFERS.includes(kind)) return undefined;
  const { left, right } = node;
  const isLoose = kind === SyntaxKind.EqualsEqualsToken || kind === SyntaxKind.ExclamationEqualsToken;
  const asksIfAbsent = ts.isTypeOfExpression(left)
    ? ts.isStringLiteral(right) && right.text === "undefined"
    : right.getText() === "undefined" || (isLoose && right.kind === SyntaxKind.NullKeyword);
  const subject = ts.isTypeOfExpression(left) ? left.expression : left;
  return asksIfAbsent && offParameter(subject, frame) === ABSENT ? EQUALS.includes(kind) : undefined;
}

/** True of `into ?? new Point()` and the like, when there is no `into`. */
export function fallsToRight({ left, operatorToken: { kind } }: ts.BinaryExpression, frame: Frame): boolean {
  if (OR.includes(kind)) return offParameter(left, frame) !== undefined;
  return OR_ELSE.includes(kind) && offParameter(left, frame) === ABSENT;
}
