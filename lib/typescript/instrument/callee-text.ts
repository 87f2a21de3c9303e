import ts from "typescript";
import type { Chain, Member } from "../syntax/chains";
import { unwrap } from "../syntax/wrappers";

const longestText = 2_000;

/**
 * What V8 calls each link of a chain in messages such as "a.b(...).c is not a function". Traced code no longer has
 * that shape, so the tracer words those messages itself.
 */
export function calleeTexts({ root, steps }: Chain): string[] {
  let text = print(root);
  return steps.flatMap((step) => {
    if (step.member) text = (text + printMember(step.member)).slice(-longestText);
    const callee = text;
    if (step.kind !== "read") text += "(...)";
    return step.kind === "call" ? [...step.stages.map(() => callee), callee] : callee;
  });
}

function print(expression: ts.Expression): string {
  const node = unwrap(expression);
  // Parentheses that end an optional chain make it a value of its own. Before another `?.` the bundler drops them.
  const endsOptionalChain = ts.isOptionalChain(node) && !ts.isOptionalChain(expression.parent);
  if (endsOptionalChain) return "(intermediate value)";
  if (ts.isIdentifier(node) || ts.isNumericLiteral(node) || ts.isRegularExpressionLiteral(node)) return node.text;
  if (node.kind === ts.SyntaxKind.ThisKeyword) return "this";
  if (ts.isStringLiteralLike(node)) return `"${node.text}"`;
  if (ts.isArrayLiteralExpression(node)) return `[${node.elements.map(print).join(",")}]`;
  if (ts.isObjectLiteralExpression(node)) return `{${"(intermediate value)".repeat(node.properties.length)}}`;
  if (ts.isTaggedTemplateExpression(node)) return `${print(node.tag)}(...)`;
  if (ts.isCallExpression(node)) return `${print(node.expression)}(...)`;
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    return print(node.expression) + printMember(node);
  }
  return "(intermediate value)";
}

function printMember(member: Member): string {
  const optional = member.questionDotToken ? "?" : "";
  if (ts.isPropertyAccessExpression(member)) return `${optional}.${member.name.text}`;
  const key = member.argumentExpression;
  return ts.isStringLiteralLike(key) ? `${optional}.${key.text}` : `${optional && "?."}[${print(key)}]`;
}
