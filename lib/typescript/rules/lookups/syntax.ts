import ts from "typescript";
import { unwrap } from "../../syntax/wrappers";
import { oncePerNode } from "./once";

export { unwrap };

export type FunctionWithBody = ts.FunctionLikeDeclaration & { body: ts.ConciseBody };
export type MethodCall = ts.CallExpression & { expression: ts.PropertyAccessExpression };

export function skipParentheses(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ? skipParentheses(node.expression) : node;
}

export function isThis(node: ts.Node): boolean {
  return node.kind === ts.SyntaxKind.ThisKeyword;
}

export function isMethodCall(node: ts.Node): node is MethodCall {
  return ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression);
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

export function isAssignedTo(node: ts.Node): boolean {
  return isAssignment(node.parent) && node.parent.left === node;
}

export function isShortCircuit({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return (
    kind === ts.SyntaxKind.AmpersandAmpersandToken ||
    kind === ts.SyntaxKind.BarBarToken ||
    kind === ts.SyntaxKind.QuestionQuestionToken
  );
}

export function isInlineFunction(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function hasBody(node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

export function hasModifier(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

export function isConst(node: ts.Node): node is ts.VariableDeclaration {
  return ts.isVariableDeclaration(node) && (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0;
}

export function isDecorated(node: ts.Node): boolean {
  return ts.canHaveDecorators(node) && (ts.getDecorators(node)?.length ?? 0) > 0;
}

export function hasThisParameter(fn: ts.SignatureDeclaration): boolean {
  return fn.parameters[0]?.name.getText() === "this";
}

/** The written name of a declaration, unless it is computed. */
export function nameOf({ name }: ts.NamedDeclaration): string | undefined {
  return name && (ts.isMemberName(name) || ts.isStringLiteralLike(name)) ? name.text : undefined;
}

/** The function, field initialiser, static block or file whose code `node` is part of. */
export function scopeOf(node: ts.Node): ts.Node {
  const scope = ts.findAncestor(node.parent, (at) => ts.isFunctionLike(at) || ts.isClassElement(at));
  return scope ?? node.getSourceFile();
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end && outer.getSourceFile() === inner.getSourceFile();
}

export function isInJavaScript(node: ts.Node): boolean {
  return (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** The node with the parentheses, casts and `!` around it. */
export function withWrappers(node: ts.Expression): ts.Expression {
  const { parent } = node;
  return ts.isExpression(parent) && unwrap(parent) === unwrap(node) ? withWrappers(parent) : node;
}

export function descendants<T extends ts.Node>(root: ts.Node, matches: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (matches(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

export function returnStatements(fn: FunctionWithBody): ts.ReturnStatement[] {
  const found: ts.ReturnStatement[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node)) found.push(node);
    else if (!ts.isExpressionStatement(node) && !ts.isVariableStatement(node) && !ts.isFunctionLike(node))
      ts.forEachChild(node, visit);
  };
  if (ts.isBlock(fn.body)) visit(fn.body);
  return found;
}

/** Every expression that a function may return, with both arms of a `?:` listed apart. */
export const returnedExpressions = oncePerNode((fn: FunctionWithBody): readonly ts.Expression[] =>
  ts.isBlock(fn.body)
    ? returnStatements(fn).flatMap(({ expression }) => (expression ? arms(expression) : []))
    : arms(fn.body),
);

function arms(expression: ts.Expression): ts.Expression[] {
  const node = skipParentheses(expression);
  return ts.isConditionalExpression(node) ? [...arms(node.whenTrue), ...arms(node.whenFalse)] : [node];
}

/** `this.query` in `this.query.where(a).limit(1)`. */
export function chainStart(chain: ts.Expression): ts.Expression {
  return unwrap(linksOf(chain)[0]?.expression.expression ?? chain);
}

/** The name by which a call goes in a message. */
export function calleeName(call: ts.CallExpression | ts.TaggedTemplateExpression): string {
  const callee = unwrap(ts.isCallExpression(call) ? call.expression : call.tag);
  if (ts.isCallExpression(callee)) return calleeName(callee);
  return ts.isPropertyAccessExpression(callee) ? callee.name.text : callee.getText();
}

/** The method calls of a chain, first to last. */
export function linksOf(chain: ts.Expression): MethodCall[] {
  const links: MethodCall[] = [];
  for (let node = unwrap(chain); isMethodCall(node); node = unwrap(node.expression.expression)) links.push(node);
  return links.reverse();
}

/** The method called on the value of `node`, if the chain goes on. */
export function nextLink(node: ts.Node): MethodCall | undefined {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)) return nextLink(parent);
  if (!ts.isPropertyAccessExpression(parent) || parent.expression !== node) return undefined;
  return callOf(parent);
}

export function callOf(access: ts.PropertyAccessExpression): MethodCall | undefined {
  return isMethodCall(access.parent) && access.parent.expression === access ? access.parent : undefined;
}

export function chainEnd(node: ts.Expression): ts.Expression {
  const next = nextLink(node);
  return next ? chainEnd(next) : node;
}
