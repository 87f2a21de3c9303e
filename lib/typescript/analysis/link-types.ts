import ts from "typescript";
import { type Chain, linksOf, nameNodeOf, type Stage, type Step } from "../syntax/chains";
import { declaredName } from "../syntax/declared-name";
import { baseName, lineAt } from "../syntax/spans";
import { variableOf } from "../syntax/variables";
import { unwrap } from "../syntax/wrappers";
import { namesAssignedBy } from "./assignments";
import { typeText } from "./type-text";
import type { Inlay, LinkType } from "../../report/analysis";
import { isReaderFile } from "./workspace";

const longestType = 10_000;
const deepestField = 3;

type Described = Pick<LinkType, "text" | "named" | "readOnly">;

export function describeLinkTypes(chains: readonly Chain[], checker: ts.TypeChecker): LinkType[] {
  const described = new Map<ts.Type, Described>();
  const assignments = new Map<ts.Node, string[]>();
  const describe = (type: ts.Type): Described => {
    if (!described.has(type)) described.set(type, describeType(type, checker));
    return described.get(type)!;
  };

  return chains.flatMap(linksOf).map((link): LinkType => {
    if (link.kind === "stage") {
      const result = resultOfStage(link.node, checker);
      return { ...describe(result ?? checker.getUnknownType()), fromPackage: false, isLink: result !== undefined };
    }
    const symbol = checker.getSymbolAtLocation(nameNodeOf(link));
    const body = symbol?.declarations?.map(functionOf).find(Boolean);
    if (body && !assignments.has(body)) assignments.set(body, namesAssignedBy(body));
    return {
      ...describe(checker.getTypeAtLocation(link.node)),
      fromPackage: symbol?.declarations?.[0]?.getSourceFile().fileName.startsWith("/node_modules/") ?? false,
      isLink: link.kind !== "read" || Boolean((symbol?.flags ?? 0) & ts.SymbolFlags.GetAccessor),
      assigns: body && assignments.get(body),
    };
  });
}

/** The function that a member is declared as, if its body is at hand. */
function functionOf(declaration: ts.Node): ts.FunctionLikeDeclaration | undefined {
  if (ts.isShorthandPropertyAssignment(declaration))
    declaration = variableOf(declaration.name)?.declaration ?? declaration;
  const { initializer } = declaration as ts.PropertyDeclaration;
  const fn = (initializer ? unwrap(initializer) : declaration) as ts.FunctionLikeDeclaration;
  return ts.isFunctionLike(fn) && fn.body ? fn : undefined;
}

/** What a step of a pipe returns. If it is generic or overloaded, the pipe's parameter says how it is used. */
function resultOfStage(node: ts.Expression, checker: ts.TypeChecker): ts.Type | undefined {
  const own = checker.getNonNullableType(checker.getTypeAtLocation(node)).getCallSignatures();
  const isPlain = own.length === 1 && !own[0]!.typeParameters;
  const used = isPlain || own.length === 0 ? undefined : checker.getContextualType(node)?.getCallSignatures()[0];
  return (used ?? own[0])?.getReturnType();
}

function describeType(type: ts.Type, checker: ts.TypeChecker): Described {
  const isErrorType = type.flags & ts.TypeFlags.Any && (type as { intrinsicName?: string }).intrinsicName === "error";
  const whole = isErrorType ? "any (after an error)" : typeText(checker, type);
  const text = whole.length > longestType ? `${whole.slice(0, longestType)}…` : whole;
  const object = checker.getNonNullableType(type);
  const symbol = object.flags & ts.TypeFlags.TypeParameter ? undefined : object.getSymbol();
  const declaration = symbol?.declarations?.find((node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node));
  const isOwn = declaration && isReaderFile(declaration.getSourceFile());
  const name = symbol && isOwn && declaredName(symbol);
  const named = name ? { name, isInterface: !(symbol.flags & ts.SymbolFlags.Class) } : undefined;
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
export function findInlays(chains: readonly Chain[], types: readonly LinkType[]): Inlay[] {
  const inlays = new Map<string, Inlay>();
  for (const chain of chains) {
    const source = chain.root.getSourceFile();
    const startsLine = (link: Step | Stage): boolean => {
      if (link.kind === "stage")
        return types[link.id]!.isLink === true && lineAt(source, link.node.getStart()) > lineAt(source, link.node.pos);
      return (
        link.member !== undefined &&
        lineAt(source, nameNodeOf(link).getStart()) > lineAt(source, link.member.expression.end)
      );
    };
    const links = linksOf(chain);
    if (!links.some(startsLine)) continue;
    for (const step of links.filter((link) => types[link.id]!.isLink || startsLine(link)).reverse()) {
      const inlay = { file: baseName(source), line: lineAt(source, step.node.end), text: types[step.id]!.text };
      const key = `${inlay.file}:${inlay.line}`;
      if (!inlays.has(key)) inlays.set(key, inlay);
    }
  }
  return [...inlays.values()];
}
