import ts from "typescript";
import { contains, isInlineFunction, isMethodCall, isShortCircuit, scopeOf } from "./syntax";

/** Whether `second`, which is written later, can be reached once `first` has run. It says no when unsure. */
export function canFollow(first: ts.Node, second: ts.Node): boolean {
  let inner = first;
  for (let at = first.parent; !contains(at, second); [inner, at] = [at, at.parent]) {
    if (ts.isReturnStatement(at) || ts.isThrowStatement(at) || ts.isFunctionLike(at)) return false;
    if (
      (ts.isBlock(at) || ts.isCaseOrDefaultClause(at)) &&
      at.statements.some((each) => each.pos >= inner.end && leaves(each))
    )
      return false;
    // Two conditions that are written apart may still exclude each other.
    if (isChoice(at) && isConditional(second, first)) return false;
  }
  const { parent } = inner;
  if (ts.isIfStatement(parent)) return inner === parent.expression;
  if (ts.isConditionalExpression(parent)) return inner === parent.condition;
  return !ts.isCaseBlock(parent) && !ts.isTryStatement(parent) && scopeOf(first) === scopeOf(second);
}

function leaves(node: ts.Statement): boolean {
  if (ts.isIfStatement(node))
    return node.elseStatement !== undefined && leaves(node.thenStatement) && leaves(node.elseStatement);
  if (ts.isBlock(node)) return node.statements.some(leaves);
  if (ts.isTryStatement(node)) return leaves(node.tryBlock);
  return ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node);
}

function isChoice(node: ts.Node): boolean {
  return (
    ts.isIfStatement(node) ||
    ts.isConditionalExpression(node) ||
    ts.isCaseBlock(node) ||
    (ts.isBinaryExpression(node) && isShortCircuit(node))
  );
}

/** Whether `node` is under a condition that `other` is not under. */
function isConditional(node: ts.Node, other: ts.Node): boolean {
  return ts.findAncestor(node, (at) => (contains(at, other) ? "quit" : isChoice(at))) !== undefined;
}

/** The loop or function that runs `node` many times for one value of `variable`. */
export function repeaterOf(node: ts.Node, variable: ts.Node): ts.Node | undefined {
  let isLeft = false;
  for (let at = node.parent; at && !contains(at, variable); at = at.parent) {
    isLeft ||=
      ts.isReturnStatement(at) ||
      (ts.isBlock(at) && at.statements.some((each) => each.pos >= node.end && leaves(each)));
    if (ts.isIterationStatement(at, false) && !isLeft && contains(at.statement, node)) return at;
    if (!ts.isFunctionLike(at)) continue;
    const call = isInlineFunction(at) && isMethodCall(at.parent) ? at.parent : undefined;
    if (call && /^(map|flatMap|forEach)$/.test(call.expression.name.text)) {
      const isForEffect = call.expression.name.text !== "forEach" && ts.isExpressionStatement(call.parent);
      return isForEffect ? undefined : at;
    }
    // A builder at the top of a module outlives every call.
    return ts.isSourceFile(scopeOf(variable)) ? at : undefined;
  }
  return undefined;
}
