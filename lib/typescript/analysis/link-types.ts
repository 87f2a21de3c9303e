import ts from "typescript";
import { type Chain, linksOf, nameNodeOf, type Stage, type Step } from "../syntax/chains";
import { declaredName } from "../syntax/declared-name";
import { baseName, lineAt } from "../syntax/spans";
import { createFieldUses } from "./field-use";
import { isDropped, unobservedSince } from "./statements";
import { typeText } from "./type-text";
import type { Inlay, LinkType } from "../../report/analysis";
import { isReaderFile } from "./workspace";

const longestType = 10_000;

type Described = Pick<LinkType, "text" | "named">;

export function describeLinkTypes(chains: readonly Chain[], checker: ts.TypeChecker): LinkType[] {
  const described = new Map<ts.Type, Described>();
  const fieldsUsedBy = createFieldUses(new Set(chains.map(({ node }) => node.getSourceFile())), checker);
  const chainAt = new Map<ts.Node, Chain>(chains.map((chain) => [chain.node, chain]));
  const describe = (type: ts.Type): Described => {
    if (!described.has(type)) described.set(type, describeType(type, checker));
    return described.get(type)!;
  };

  function describeLink(link: Step | Stage, chain: Chain): LinkType {
    if (link.kind === "stage") {
      const result = resultOfStage(link.node, checker);
      return { ...describe(result ?? checker.getUnknownType()), fromPackage: false, isLink: result !== undefined };
    }
    const symbol = checker.getSymbolAtLocation(nameNodeOf(link));
    const file = symbol?.declarations?.[0]?.getSourceFile();
    const fromPackage = file?.fileName.startsWith("/node_modules/") ?? false;
    const type = checker.getTypeAtLocation(link.node);
    // In JavaScript that is not checked, what the compiler cannot work out is no error.
    const isUntyped = type.flags & ts.TypeFlags.Any && /\.[cm]?jsx?$/.test(link.node.getSourceFile().fileName);
    const linkType: LinkType = {
      ...(isUntyped ? { text: "any" } : describe(type)),
      fromPackage,
      isLink: link.kind !== "read" || Boolean((symbol?.flags ?? 0) & ts.SymbolFlags.GetAccessor),
    };
    if (!linkType.isLink) return linkType;
    const receiver = fromPackage && link.member ? checker.getTypeAtLocation(link.member.expression) : undefined;
    return {
      ...linkType,
      fields: !file || isReaderFile(file) ? fieldsUsedBy(nameNodeOf(link).getText(), symbol?.declarations) : undefined,
      unobservedSince: unobservedSince(chain, link, chainAt),
      isDropped: link === chain.steps.at(-1) && isDropped(chain, checker),
      isRepeatable: symbol && checker.getApparentType(type).getProperty(symbol.name) !== undefined,
      declared: receiver && { receiver: packageName(receiver), result: packageName(type) },
    };
  }

  return chains.flatMap((chain) => linksOf(chain).map((link) => describeLink(link, chain)));
}

/** The name of a class or an interface that a package declares. */
function packageName(type: ts.Type): string | undefined {
  const symbol = type.getNonNullableType().getSymbol();
  const declaration = symbol?.declarations?.find((node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node));
  return declaration && !isReaderFile(declaration.getSourceFile()) ? declaredName(symbol!) : undefined;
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
  return { text, named };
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
