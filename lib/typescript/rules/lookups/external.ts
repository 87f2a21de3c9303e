import ts from "typescript";
import type { RuleContext } from "../rule";

export type Library = "kysely" | "zod" | "neverthrow";

export function isBuiltIn(node: ts.Node, context: RuleContext): boolean {
  const file = node.getSourceFile();
  return !context.isReaderFile(file) && /(^|\/)lib\.[^/]*d\.ts$/.test(file.fileName);
}

export function libraryOf(node: ts.Node | undefined): Library | undefined {
  const match = node && /node_modules\/(kysely|zod|neverthrow)\//.exec(node.getSourceFile().fileName);
  return match?.[1] as Library | undefined;
}

/** `Array.map`, `ObjectConstructor.assign`, `MapConstructor.new` or `parseInt`, for a call of the standard library. */
export function builtInName(call: ts.CallExpression | ts.NewExpression, context: RuleContext): string | undefined {
  const declaration = context.checker.getResolvedSignature(call)?.declaration;
  if (!declaration || !isBuiltIn(declaration, context)) return undefined;
  const name = ts.getNameOfDeclaration(declaration)?.getText() ?? (ts.isNewExpression(call) ? "new" : "call");
  const { parent } = declaration;
  if (ts.isInterfaceDeclaration(parent)) return `${parent.name.text.replace(/^Readonly/, "")}.${name}`;
  if (ts.isModuleBlock(parent)) return `${parent.parent.name.text}.${name}`;
  // Web classes are declared as `declare var URL: { new (…): URL }`.
  return ts.isTypeLiteralNode(parent) && ts.isVariableDeclaration(parent.parent)
    ? `${parent.parent.name.getText()}.${name}`
    : name;
}
