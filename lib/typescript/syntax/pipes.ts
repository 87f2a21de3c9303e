import ts from "typescript";
import { forEachDescendant } from "./spans";
import { unwrap } from "./wrappers";

/** The arguments of a call that may be the steps of a pipe. */
export type FindStages = (call: ts.CallExpression) => ts.Expression[];

/** What a function might call to keep, find or print the very functions that it was given. */
const identifying = new Set(
  "add concat delete get has includes indexOf is push set String toString unshift".split(" "),
);

export function createStageFinder(files: readonly ts.SourceFile[]): FindStages {
  let declared: ts.FunctionLikeDeclaration[] | undefined;

  return (call) => {
    const callee = call.expression;
    const isMethod = ts.isPropertyAccessExpression(callee);
    const name = isMethod ? callee.name : callee;
    if (!ts.isIdentifier(name) || name.text !== "pipe") return [];
    declared ??= findPipes(files);
    // The tracer hands a pipe stand-ins for its steps, which this one could tell from the real ones.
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

function mindsIdentity({ body }: ts.FunctionLikeDeclaration): boolean {
  const isConstant = (side: ts.Expression): boolean =>
    ts.isLiteralExpression(side) || /^(undefined|null|true|false)$|\.length$/.test(side.getText());
  let minds = false;
  forEachDescendant(body!, (node) => {
    if (ts.isIdentifier(node)) minds ||= identifying.has(node.text);
    else if (ts.isSpreadElement(node))
      minds ||= ts.isArrayLiteralExpression(node.parent) && node.parent.elements.length > 1;
    else if (ts.isBinaryExpression(node) && /^[=!]==?$/.test(node.operatorToken.getText()))
      minds ||= !isConstant(node.left) && !isConstant(node.right);
  });
  return minds;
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
