import ts from "typescript";
import { baseName, lineAt } from "../../syntax/spans";
import { declaredName } from "../../syntax/declared-name";
import type { RuleContext } from "../rule";

/** A type's name for a message: no type arguments, which can run to pages. */
export function shortTypeName(type: ts.Type, context: RuleContext): string {
  const { checker } = context;
  const present = checker.getNonNullableType(type);
  if (present.flags & ts.TypeFlags.StringLike) return "string";
  if (checker.isArrayType(present) || checker.isTupleType(present)) return "array";
  if (present.isUnion() && !present.aliasSymbol) {
    const names = new Set(present.types.map((part) => shortTypeName(part, context)));
    if (names.size === 1) return [...names][0]!;
  }
  const symbol = present.aliasSymbol ?? checker.getApparentType(present).getSymbol();
  const name = symbol && declaredName(symbol);
  return name && !name.startsWith("__") && !["Omit", "Pick", "Readonly"].includes(name) ? name : "object";
}

/** "line 12", with the file's name if it is not that of `from`. */
export function lineOf(node: ts.Node, from: ts.Node): string {
  const file = node.getSourceFile();
  const line = `line ${lineAt(file, node.getStart())}`;
  return file === from.getSourceFile() ? line : `${line} of ${baseName(file)}`;
}
