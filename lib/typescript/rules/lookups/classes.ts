import ts from "typescript";
import type { RuleContext } from "../rule";
import { groupUnder, oncePerProgram } from "./once";
import { declarationOf, readerClasses } from "./reader-code";
import { unwrap } from "./syntax";

export const instanceTypeOf = oncePerProgram((owner: ts.ClassLikeDeclaration, { checker }): ts.Type => {
  const type = checker.getTypeAtLocation(owner);
  // For a class expression, that was the type of the constructor.
  return type.symbol ? checker.getDeclaredTypeOfSymbol(type.symbol) : type;
});

export function unionMembers(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** The classes, interfaces and literals that a type is made of, seen through `this` and type parameters. */
export function declarationsOfType(type: ts.Type, context: RuleContext): ts.Declaration[] {
  const apparent = context.checker.getApparentType(type);
  if (apparent.isUnionOrIntersection()) return apparent.types.flatMap((part) => declarationsOfType(part, context));
  return apparent.getSymbol()?.declarations ?? [];
}

export function extendsClause(owner: ts.ClassLikeDeclaration): ts.ExpressionWithTypeArguments | undefined {
  return owner.heritageClauses?.find((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
}

/** More than one when the class extends a mixin. */
export function basesOf(owner: ts.ClassLikeDeclaration, context: RuleContext): ts.Declaration[] {
  const type = instanceTypeOf(owner, context);
  const bases = type.isClassOrInterface() ? context.checker.getBaseTypes(type) : [];
  return bases.flatMap((base) => declarationsOfType(base, context));
}

/** The class itself, and all that it extends or implements. */
export const lineageOf = oncePerProgram((start: ts.Declaration, context): ReadonlySet<ts.Node> => {
  const lineage = new Set<ts.Node>([start]);
  for (const owner of lineage) {
    if (!ts.isClassLike(owner)) continue;
    const named = (owner.heritageClauses ?? [])
      .filter((clause) => clause.token === ts.SyntaxKind.ImplementsKeyword)
      .flatMap((clause) => clause.types)
      .flatMap((node) => declarationsOfType(context.checker.getTypeAtLocation(node), context));
    for (const base of [...basesOf(owner, context), ...named]) lineage.add(base);
  }
  return lineage;
});

const classesByAncestor = oncePerProgram((_: void, context) =>
  groupUnder<ts.Node | "any", ts.ClassLikeDeclaration>(readerClasses(context), (owner) =>
    // A mixin can be put on top of any class.
    isMixin(owner, context) ? ["any"] : lineageOf(owner, context),
  ),
);

export function subclassesOf(base: ts.ClassLikeDeclaration, context: RuleContext): ts.ClassLikeDeclaration[] {
  const groups = classesByAncestor(undefined, context);
  return [...(groups.get(base) ?? []), ...(groups.get("any") ?? [])].filter((owner) => owner !== base);
}

function isMixin(owner: ts.ClassLikeDeclaration, context: RuleContext): boolean {
  const clause = extendsClause(owner);
  const base = clause && declarationOf(unwrap(clause.expression), context);
  return base !== undefined && ts.isParameter(base);
}

/** The parts of a return annotation that name `owner`: all of it, a union member, or what a `Promise` holds. */
export function mentionsOfClass(
  node: ts.TypeNode,
  owner: ts.ClassLikeDeclaration,
  context: RuleContext,
): ts.TypeNode[] {
  const within = (part: ts.TypeNode): ts.TypeNode[] => mentionsOfClass(part, owner, context);
  if (ts.isParenthesizedTypeNode(node)) return within(node.type);
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(within);
  if (!ts.isTypeReferenceNode(node)) return [];
  if (/^Promise(Like)?$/.test(node.typeName.getText())) return node.typeArguments?.flatMap(within) ?? [];
  return context.checker.getTypeFromTypeNode(node).getSymbol()?.valueDeclaration === owner ? [node] : [];
}
