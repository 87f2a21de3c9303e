import ts from "typescript";
import { contains, descendants, isAssignment, isInlineFunction, isMethodCall, isShortCircuit, scopeOf } from "./syntax";

/**
 * Whether `second`, which is written later, can be reached once `first` has run. It says no when unsure. Two conditions
 * that are written apart may still exclude each other, and are taken to unless `mayExclude` knows better.
 */
export function canFollow(first: ts.Node, second: ts.Node, mayExclude = (_a: ts.Node, _b: ts.Node) => true): boolean {
  let inner = first;
  for (let at = first.parent; !contains(at, second); [inner, at] = [at, at.parent]) {
    if (ts.isReturnStatement(at) || ts.isThrowStatement(at) || ts.isFunctionLike(at)) return false;
    if (
      (ts.isBlock(at) || ts.isCaseOrDefaultClause(at)) &&
      at.statements.some((each) => each.pos >= inner.end && leaves(each))
    )
      return false;
    if (isChoice(at) && choicesAround(second, first).some((other) => mayExclude(at, other))) return false;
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

/** The conditions that `node` is under and `other` is not, innermost first. */
export function choicesAround(node: ts.Node, other: ts.Node): ts.Node[] {
  if (!node.parent || contains(node, other)) return [];
  return [...(isChoice(node) ? [node] : []), ...choicesAround(node.parent, other)];
}

/** Whether the second choice tests something that the first tests or sets, as in `if (id) …` and `if (!id) …`. */
export function shareSubject(first: ts.Node, second: ts.Node): boolean {
  const subjectsIn = (node: ts.Node): string[] => {
    if (ts.isCallExpression(node) && node.arguments.length > 0) return node.arguments.flatMap(subjectsIn);
    if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))
      return [node.getText().replace(/[?!]|\.length$|^undefined$/g, "")];
    return node.getChildren().flatMap(subjectsIn);
  };
  // In `filter && filter.id`, the subject is the second.
  const tested = (choice: ts.Node): string[] =>
    subjectsIn(conditionOf(choice)).filter((one, _, all) => one && !all.some((other) => other.startsWith(`${one}.`)));
  const earlier = [...tested(first), ...descendants(first, isAssignment).flatMap(({ left }) => subjectsIn(left))];
  return tested(second).some((subject) => earlier.includes(subject));
}

function conditionOf(choice: ts.Node): ts.Node {
  if (ts.isCaseBlock(choice)) return choice.parent.expression;
  if (ts.isIfStatement(choice)) return choice.expression;
  return ts.isConditionalExpression(choice) ? choice.condition : (choice as ts.BinaryExpression).left;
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
