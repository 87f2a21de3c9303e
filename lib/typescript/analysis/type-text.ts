import ts from "typescript";

// Asked not to truncate, the compiler writes `any` where a type refers to itself. Given a limit instead, as it is for a
// hover, it writes `...`. Its declarations leave out the two methods that take one.

export const noLengthLimit = 10_000_000;
const flags = ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

type Writers = Record<"writeType" | "writeSignature", (...args: unknown[]) => string>;

export function typeText(checker: ts.TypeChecker, type: ts.Type, place?: ts.Node): string {
  return (checker as unknown as Writers).writeType(type, place, flags, undefined, noLengthLimit);
}

export function signatureText(checker: ts.TypeChecker, signature: ts.Signature, place: ts.Node): string {
  return (checker as unknown as Writers).writeSignature(signature, place, flags, undefined, undefined, noLengthLimit);
}
