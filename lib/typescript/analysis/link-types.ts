import ts from "typescript";
import { type Chain, nameNodeOf, type Step } from "../syntax/chains";
import { baseName, lineAt } from "../syntax/spans";
import { fullType } from "./answers";
import type { Inlay, LinkType } from "../../report/analysis";
import { isReaderFile } from "./workspace";

const longestType = 1_000;
const deepestField = 3;

export function describeLinkTypes(chains: readonly Chain[], checker: ts.TypeChecker): LinkType[] {
  const described = new Map<ts.Type, Omit<LinkType, "fromPackage">>();
  return chains.flatMap(({ steps }) =>
    steps.map((step) => {
      const type = checker.getTypeAtLocation(step.node);
      if (!described.has(type)) described.set(type, describeType(type, checker));
      const declaredIn = checker.getSymbolAtLocation(nameNodeOf(step))?.declarations?.[0]?.getSourceFile();
      return { ...described.get(type)!, fromPackage: declaredIn?.fileName.startsWith("/node_modules/") ?? false };
    }),
  );
}

function describeType(type: ts.Type, checker: ts.TypeChecker): Omit<LinkType, "fromPackage"> {
  const isErrorType = type.flags & ts.TypeFlags.Any && (type as { intrinsicName?: string }).intrinsicName === "error";
  const whole = isErrorType ? "any (after an error)" : checker.typeToString(type, undefined, fullType);
  const text = whole.length > longestType ? `${whole.slice(0, longestType)}…` : whole;
  const object = checker.getNonNullableType(type);
  const symbol = object.flags & ts.TypeFlags.TypeParameter ? undefined : object.getSymbol();
  const declaration = symbol?.declarations?.find((node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node));
  const isOwn = declaration && isReaderFile(declaration.getSourceFile());
  const named =
    symbol && isOwn ? { name: symbol.name, isInterface: !(symbol.flags & ts.SymbolFlags.Class) } : undefined;
  return { text, named, readOnly: readOnlyPaths(object, checker, "", 1) };
}

/** The reader's own data fields. */
function fieldsOf(type: ts.Type, checker: ts.TypeChecker): ts.Symbol[] {
  return checker.getPropertiesOfType(checker.getApparentType(type)).filter((property) => {
    const declaration = property.declarations?.[0];
    return property.flags & ts.SymbolFlags.Property && declaration && isReaderFile(declaration.getSourceFile());
  });
}

function readOnlyPaths(type: ts.Type, checker: ts.TypeChecker, prefix: string, depth: number): string[] {
  if (depth > deepestField) return [];
  return fieldsOf(type, checker)
    .slice(0, 30)
    .flatMap((field) => {
      const fieldType = checker.getNonNullableType(checker.getTypeOfSymbol(field));
      const path = prefix + field.name;
      const nested = readOnlyPaths(fieldType, checker, `${path}.`, depth + 1);
      return allowsNoChange(fieldType, checker) ? [path, ...nested] : nested;
    });
}

function allowsNoChange(type: ts.Type, checker: ts.TypeChecker): boolean {
  if (type.flags & (ts.TypeFlags.TypeParameter | ts.TypeFlags.Unknown)) return true;
  if (type.isUnionOrIntersection()) {
    return type.types.every((part) => !(part.flags & ts.TypeFlags.Object) || allowsNoChange(part, checker));
  }
  if (!(type.flags & ts.TypeFlags.Object)) return false;
  if (type.aliasSymbol?.name === "Readonly") return true;
  if (["push", "set", "add"].some((mutator) => type.getProperty(mutator))) return false;
  if (checker.isArrayLikeType(type)) return true;
  const isReadOnly = (field: ts.Symbol): boolean =>
    field.declarations?.some((node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly) ?? false;
  return (
    fieldsOf(type, checker).every(isReadOnly) && checker.getIndexInfosOfType(type).every((index) => index.isReadonly)
  );
}

/** In a chain with links on several lines, each line gets the type of the last link that ends on it. */
export function findInlays(chains: readonly Chain[], types: readonly LinkType[], checker: ts.TypeChecker): Inlay[] {
  const inlays = new Map<string, Inlay>();
  for (const { root, steps } of chains) {
    const source = root.getSourceFile();
    const startsLine = (step: Step): boolean =>
      step.member !== undefined &&
      lineAt(source, nameNodeOf(step).getStart()) > lineAt(source, step.member.expression.end);
    if (!steps.some(startsLine)) continue;
    const isLink = (step: Step): boolean =>
      step.kind !== "read" ||
      startsLine(step) ||
      Boolean((checker.getSymbolAtLocation(nameNodeOf(step))?.flags ?? 0) & ts.SymbolFlags.GetAccessor);
    for (const step of steps.filter(isLink).reverse()) {
      const inlay = { file: baseName(source), line: lineAt(source, step.node.end), text: types[step.id]!.text };
      const key = `${inlay.file}:${inlay.line}`;
      if (!inlays.has(key)) inlays.set(key, inlay);
    }
  }
  return [...inlays.values()];
}
