import ts from "typescript";
import { forEachDescendant } from "./spans";
import { isMention } from "./variables";
import { unwrap } from "./wrappers";

/** The arguments of a call that may be the steps of a pipe. */
export type FindStages = (call: ts.CallExpression) => ts.Expression[];

const searching = new Set(["includes", "indexOf", "lastIndexOf", "toString"]);
const keeping = new Set([...searching, ..."add concat delete get has is push set String unshift".split(" ")]);

export function createStageFinder(files: readonly ts.SourceFile[]): FindStages {
  let declared: ts.FunctionLikeDeclaration[] | undefined;

  return (call) => {
    const callee = call.expression;
    const isMethod = ts.isPropertyAccessExpression(callee);
    const name = isMethod ? callee.name : callee;
    if (!ts.isIdentifier(name) || name.text !== "pipe") return [];
    declared ??= findPipes(files);
    // The tracer hands a pipe proxies for its steps, which this one could tell from the real ones.
    if (declared.some(mindsIdentity)) return [];
    const takesOnlySteps =
      isMethod ||
      (ts.isCallExpression(call.parent) && call.parent.expression === call) ||
      declared.some(
        (pipe) => !ts.isMethodDeclaration(pipe) && pipe.parameters[0]?.dotDotDotToken && returnsFunction(pipe),
      );
    return call.arguments.slice(takesOnlySteps ? 0 : 1).filter(mayBeFunction);
  };
}

function findPipes(files: readonly ts.SourceFile[]): ts.FunctionLikeDeclaration[] {
  const pipes: ts.FunctionLikeDeclaration[] = [];
  for (const file of files) {
    forEachDescendant(file, (node) => {
      if (ts.isFunctionLike(node) && "body" in node && node.body && ts.getNameOfDeclaration(node)?.getText() === "pipe")
        pipes.push(node as ts.FunctionLikeDeclaration);
    });
  }
  return pipes;
}

function returnsFunction({ body }: ts.FunctionLikeDeclaration): boolean {
  const result = ts.isBlock(body!) ? body.statements.find(ts.isReturnStatement)?.expression : body;
  return result !== undefined && ts.isFunctionLike(unwrap(result));
}

function mindsIdentity({ body, parameters }: ts.FunctionLikeDeclaration): boolean {
  // Its steps are its parameters, but for a first that others follow, and whatever it calls.
  const steps = new Set(parameters.slice(parameters.length > 1 ? 1 : 0).map(({ name }) => name.getText()));
  const mentions: ts.Identifier[] = [];
  forEachDescendant(body!, (node) => {
    if (!isMention(node)) return;
    mentions.push(node);
    if (ts.isCallExpression(node.parent) && node.parent.expression === node) steps.add(node.text);
  });
  return mentions.some((mention) => steps.has(mention.text) && isIdentified(mention));
}

/** Whether this use keeps, compares or prints a step. */
function isIdentified(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isSpreadElement(parent) || (ts.isElementAccessExpression(parent) && parent.expression === node))
    return isIdentified(parent);
  if (ts.isArrayLiteralExpression(parent)) return parent.elements.length > 1;
  if (ts.isPropertyAccessExpression(parent)) return searching.has(parent.name.text);
  if (ts.isCallExpression(parent))
    return (
      parent.expression !== node &&
      keeping.has(parent.expression.getLastToken()?.getText() ?? parent.expression.getText())
    );
  if (!ts.isBinaryExpression(parent))
    return ts.isTemplateSpan(parent) || (ts.isNewExpression(parent) && /Set$/.test(parent.expression.getText()));
  const other = parent.left === node ? parent.right : parent.left;
  return /^[=!]*=$/.test(parent.operatorToken.getText()) && !/^(undefined|null)$/.test(other.getText());
}

function mayBeFunction(argument: ts.Expression): boolean {
  const node = unwrap(argument);
  return !(
    ts.isLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isNewExpression(node)
  );
}
