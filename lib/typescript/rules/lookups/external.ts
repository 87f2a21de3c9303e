import ts from "typescript";
import type { RuleContext } from "../rule";
import { oncePerProgram } from "./once";

/** Members of the standard library, as `builtInName` gives them. */
export function names(table: Record<string, string>): Set<string> {
  return new Set(
    Object.entries(table).flatMap(([owner, members]) => members.split(" ").map((member) => `${owner}.${member}`)),
  );
}

const temporalTypes = "Duration Instant PlainDate PlainDateTime PlainMonthDay PlainTime PlainYearMonth ZonedDateTime";
const temporalSteps = "abs add negated round startOfDay subtract with withCalendar withPlainTime withTimeZone";

/** Steps whose whole purpose is the changed copy that they return. */
export const COPYING_STEPS = names({
  Array: "concat filter flat flatMap map slice toReversed toSorted toSpliced with",
  Set: "difference intersection symmetricDifference union",
  String:
    "concat normalize padEnd padStart repeat replace replaceAll slice split substr substring toLocaleLowerCase " +
    "toLocaleUpperCase toLowerCase toUpperCase toWellFormed trim trimEnd trimStart",
  ...Object.fromEntries(temporalTypes.split(" ").map((type) => [type, temporalSteps])),
});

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
  if (!isBuiltIn(declaration, context)) return nameIfOfArray(declaration, context);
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

/** A subclass of Array declares `filter` again to keep its own type. With no body to read, it is taken for Array's. */
function nameIfOfArray(declaration: ts.Declaration, context: RuleContext): string | undefined {
  const isAmbient = ts.isMethodDeclaration(declaration) && declaration.getSourceFile().isDeclarationFile;
  if (!isAmbient && !ts.isMethodSignature(declaration)) return undefined;
  const name = `Array.${declaration.name.getText()}`;
  if (!COPYING_STEPS.has(name)) return undefined;
  return context.checker.isArrayLikeType(context.checker.getTypeAtLocation(declaration.parent)) ? name : undefined;
}
