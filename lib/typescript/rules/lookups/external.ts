import ts from "typescript";
import type { RuleContext } from "../rule";
import { oncePerProgram } from "./once";

/** Members of the standard library, as `builtInName` gives them. */
export function names(table: Record<string, string>): Set<string> {
  return new Set(
    Object.entries(table).flatMap(([owner, members]) => members.split(" ").map((member) => `${owner}.${member}`)),
  );
}

export const RETURN_THEIR_RECEIVER = names({ Array: "copyWithin fill reverse sort", Map: "set", Set: "add" });

export function isBuiltIn(node: ts.Node, context: RuleContext): boolean {
  const file = node.getSourceFile();
  return !context.isReaderFile(file) && /(^|\/)lib\.[^/]*d\.ts$/.test(file.fileName);
}

/** `Array.map`, `ObjectConstructor.assign`, `MapConstructor.new` or `parseInt`, for a call of the standard library. */
export function builtInName(call: ts.CallExpression | ts.NewExpression, context: RuleContext): string | undefined {
  const declaration = context.checker.getResolvedSignature(call)?.declaration;
  return declaration && nameIfBuiltIn(declaration, context);
}

const nameIfBuiltIn = oncePerProgram((declaration: ts.Declaration, context): string | undefined => {
  if (!isBuiltIn(declaration, context)) return undefined;
  const name =
    ts.getNameOfDeclaration(declaration)?.getText() ??
    (ts.isConstructSignatureDeclaration(declaration) ? "new" : "call");
  const { parent } = declaration;
  if (ts.isInterfaceDeclaration(parent)) return `${parent.name.text.replace(/^Readonly/, "")}.${name}`;
  if (ts.isModuleBlock(parent)) return `${parent.parent.name.text}.${name}`;
  // Web classes are declared as `declare var URL: { new (…): URL }`.
  return ts.isTypeLiteralNode(parent) && ts.isVariableDeclaration(parent.parent)
    ? `${parent.parent.name.getText()}.${name}`
    : name;
});
