import ts from "typescript";
import { oncePerProgram } from "./once";

/** The checker works an expression's type out afresh each time that it is asked. It does remember a call's signature. */
export const typeOf = oncePerProgram((node: ts.Node, { checker }): ts.Type => {
  const isPlainCall = ts.isCallExpression(node) && !ts.isOptionalChain(node);
  const signature = isPlainCall ? checker.getResolvedSignature(node) : undefined;
  return signature?.declaration ? signature.getReturnType() : checker.getTypeAtLocation(node);
});
