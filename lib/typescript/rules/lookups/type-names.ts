import ts from "typescript";
import type { RuleContext } from "../rule";

/** A type's name for a message: no type arguments, which can run to pages. */
export function shortTypeName(type: ts.Type, { checker }: RuleContext): string {
  const present = checker.getNonNullableType(type);
  if (present.flags & ts.TypeFlags.StringLike) return "string";
  if (checker.isArrayLikeType(present)) return "array";
  const name = (present.aliasSymbol ?? checker.getApparentType(present).getSymbol())?.name;
  return name && !name.startsWith("__") && !["Omit", "Pick", "Readonly"].includes(name) ? name : "object";
}
