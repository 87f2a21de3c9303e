import ts from "typescript";
import type { RuleContext } from "../rule";
import { hasModifier, isMethodCall, isShortCircuit } from "./syntax";
import { EXPECT_ERROR } from "./directives";
import { builtInName } from "./external";

/** Whether nothing receives the value of `node`. `void` does not count: it says that the drop is meant. */
export function isDropped(node: ts.Node, context: RuleContext): boolean {
  const { parent } = node;
  if (ts.isExpressionStatement(parent)) return !expectsTypeError(parent);
  if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)) return isDropped(parent, context);
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && isDropped(parent, context);
  if (ts.isBinaryExpression(parent))
    return isShortCircuit(parent) && parent.right === node && isDropped(parent, context);
  if (!ts.isArrowFunction(parent) || hasModifier(parent, ts.ModifierFlags.Async)) return false;
  return isForEachCallback(parent, context);
}

function isForEachCallback({ parent }: ts.Node, context: RuleContext): boolean {
  return isMethodCall(parent) && builtInName(parent, context)?.endsWith(".forEach") === true;
}

// Such a statement is there to show what does not compile, and has no use for its value.
function expectsTypeError(statement: ts.Statement): boolean {
  return EXPECT_ERROR.test(statement.getFullText());
}

/** Whether the code around `node` looks set up to see it throw, as in `try { … }` or `attempt(() => { … })`. */
export function awaitsThrow(node: ts.Node, context: RuleContext): boolean {
  const statement = ts.findAncestor(node, ts.isExpressionStatement);
  if (!statement) return false;
  if (/\/\/\s*@throws\b/.test(statement.getFullText())) return true;
  const block = statement.parent;
  if (!ts.isBlock(block)) return false;
  if (ts.isTryStatement(block.parent)) return block.parent.tryBlock === block;
  const isCallback = ts.isFunctionLike(block.parent) && ts.isCallExpression(block.parent.parent);
  return isCallback && block.statements.at(-1) === statement && !isForEachCallback(block.parent, context);
}
