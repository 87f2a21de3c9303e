import ts from "typescript";
import { isAmong } from "../../../libraries/names";
import type { ChainFacts, TypeFacts } from "../../../libraries/types";
import type { RuleContext } from "../rule";
import { unionMembers } from "./classes";
import { oncePerProgram } from "./once";
import { calleeName, hasBody, isMethodCall, linksOf, type MethodCall } from "./syntax";
import { typeOf } from "./type-of";

/** What the facts say of one type. */
export interface Known extends TypeFacts {
  library: ChainFacts;
}

export interface LibraryStep {
  /** Of the receiver. */
  known: Known;
  effect: TypeFacts["steps"];
}

const librariesByPackage = oncePerProgram((name: string, { facts, program }) => {
  const isImported = (module: string): boolean =>
    program.getSourceFiles().some(({ fileName }) => fileName.includes(`/node_modules/${module}.`));
  return facts.filter(({ packages, voidedBy }) => packages.includes(name) && !(voidedBy && isImported(voidedBy)));
});

const librariesOfFile = oncePerProgram((file: ts.SourceFile, context): ChainFacts[] => {
  if (context.isReaderFile(file)) return [];
  const installed = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(file.fileName)?.[1];
  const name = installed ?? context.linkedPackageOf?.(file);
  // The types of @acme/mail are in @types/acme__mail.
  const named = name
    ? librariesByPackage(name.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, ""), context)
    : [];
  // A client that is generated into a folder of the project takes a copy of the library's types with it.
  const isGenerated = !installed && !context.program.isSourceFileDefaultLibrary(file);
  return isGenerated ? [...named, ...context.facts.filter(({ generated }) => generated)] : named;
});

function librariesDeclaring(node: ts.Node | undefined, context: RuleContext): ChainFacts[] {
  return node ? librariesOfFile(node.getSourceFile(), context) : [];
}

const entriesOf = oncePerProgram((library: ChainFacts) => library.types.map((facts): Known => ({ ...facts, library })));

/** The names that the facts list, for the libraries that the program uses. A rule turns other calls away by them. */
export function namedInFacts(namesOf: (facts: TypeFacts) => string[]): (context: RuleContext) => Set<string> {
  const find = oncePerProgram((_: void, context) => {
    const used = new Set(context.program.getSourceFiles().flatMap((file) => librariesOfFile(file, context)));
    return new Set([...used].flatMap(({ types }) => types.flatMap(namesOf)));
  });
  return (context) => find(undefined, context);
}

/** The class or interface, and all that it extends. */
const ancestry = oncePerProgram((symbol: ts.Symbol, context): ts.Symbol[] => {
  const symbols = new Set([symbol]);
  for (const each of symbols) {
    const type = context.checker.getDeclaredTypeOfSymbol(each);
    const bases = type.isClassOrInterface() ? context.checker.getBaseTypes(type) : [];
    for (const base of bases.flatMap((at) => namedParts(at, context))) symbols.add(base);
  }
  return [...symbols];
});

function namedParts(type: ts.Type, context: RuleContext): ts.Symbol[] {
  if (type.isIntersection()) return type.types.flatMap((part) => namedParts(part, context));
  const { ClassOrInterface, Reference, Mapped } = ts.ObjectFlags;
  const flags = type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : 0;
  if (flags & (ClassOrInterface | Reference)) return type.symbol ? [type.symbol] : [];
  if (!(flags & Mapped)) return [];
  // `Omit<Query, "where">` has no name, but its members remember where they came from.
  const owners = new Set(type.getProperties().map((property) => property.declarations?.[0]?.parent));
  return [...owners].flatMap((owner) => {
    const isNamed = owner && (ts.isClassDeclaration(owner) || ts.isInterfaceDeclaration(owner));
    return (isNamed && owner.name && context.checker.getSymbolAtLocation(owner.name)) || [];
  });
}

const knownOfPart = oncePerProgram((type: ts.Type, context): Known | undefined => {
  const value = context.checker.getApparentType(type);
  const symbols = namedParts(value, context).flatMap((at) => ancestry(at, context));
  const declared = symbols.flatMap(({ declarations = [] }) =>
    declarations.flatMap((at) =>
      librariesDeclaring(at, context).map((library) => ({ library, name: ts.getNameOfDeclaration(at)?.getText() })),
    ),
  );
  for (const library of new Set(declared.map((each) => each.library))) {
    const entries = entriesOf(library, context).filter(({ names }) =>
      declared.some((each) => each.library === library && isAmong(each.name ?? "", names)),
    );
    const fits = ({ runBy }: Known): boolean => runBy?.some((way) => way === "await" || value.getProperty(way)) ?? true;
    if (entries.length > 0) return entries.find(fits) ?? entries[0];
  }
  return undefined;
});

export function knownOfType(type: ts.Type, context: RuleContext): Known | undefined {
  const [first, ...others] = unionMembers(context.checker.getNonNullableType(type)).map((at) =>
    knownOfPart(at, context),
  );
  return others.every((other) => other === first) ? first : undefined;
}

export function knownOf(value: ts.Node, context: RuleContext): Known | undefined {
  return knownOfType(typeOf(value, context), context);
}

/** Defined when the call is to a library's own method, from one of its types to another. */
export const libraryStep = oncePerProgram((call: MethodCall, context): LibraryStep | undefined => {
  const { checker } = context;
  const { name, expression: receiver } = call.expression;
  const libraries = librariesDeclaring(checker.getSymbolAtLocation(call.expression)?.declarations?.[0], context);
  const known = libraries.length > 0 ? knownOf(receiver, context) : undefined;
  if (!known || !libraries.includes(known.library)) return undefined;
  if (isAmong(name.text, known.notSteps) || known.runBy?.includes(name.text)) return undefined;
  const result = knownOf(call, context);
  if (result?.library !== known.library || returnsWhatItIsGiven(call, context)) return undefined;

  const copies = (known.steps === "copy") !== isAmong(name.text, known.except);
  if (copies) return { known, effect: "copy" };
  return result.steps === known.steps ? { known, effect: "mutate" } : undefined;
});

/** True of `eq(…)` in `query.where(eq(…))`, and `map(…)` in `source.pipe(map(…))`: they only describe a step. */
export function describesStep(call: ts.CallExpression, context: RuleContext): boolean {
  const libraries = librariesDeclaring(context.checker.getResolvedSignature(call)?.declaration, context);
  const { parent } = call;
  if (libraries.length === 0 || isMethodCall(call) || !ts.isCallExpression(parent)) return false;
  if (!isMethodCall(parent)) return describesStep(parent, context);
  const { known } = libraryStep(parent, context) ?? {};
  return known?.runBy !== undefined && libraries.includes(known.library);
}

/** True of `list.get(0)` and `apply(fn)`, whose result is of a type parameter's type. */
export function returnsWhatItIsGiven(call: ts.CallLikeExpression, { checker }: RuleContext): boolean {
  const declaration = checker.getResolvedSignature(call)?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration) || ts.isThisTypeNode(declaration.type ?? declaration))
    return false;
  const signature = checker.getSignatureFromDeclaration(declaration);
  // With a `this` parameter, the type parameter is the receiver's own type.
  if (!signature || signature.thisParameter) return false;
  return unionMembers(signature.getReturnType()).some(
    (part) => part.isTypeParameter() && (part.symbol.flags & ts.SymbolFlags.TypeParameter) !== 0,
  );
}

/** Defined when a library makes a new value of one of its types here: `db("users")`, `of(1)`, `knex.schema`. */
export function madeByLibrary(node: ts.Expression, context: RuleContext): Known | undefined {
  const { checker } = context;
  const isCall = ts.isCallExpression(node) || ts.isTaggedTemplateExpression(node);
  if (!isCall && !ts.isPropertyAccessExpression(node)) return undefined;
  const known = knownOf(node, context);
  if (!known) return undefined;
  const declaration = isCall
    ? checker.getResolvedSignature(node)?.declaration
    : checker.getSymbolAtLocation(node)?.valueDeclaration;
  const isOwn = librariesDeclaring(declaration, context).includes(known.library);
  if (!isCall) return isOwn && known.madeByReading?.includes(node.name.text) ? known : undefined;

  const isGenerated = known.library.generated && declaration !== undefined && !hasBody(declaration);
  if (!(isOwn || isGenerated) || returnsWhatItIsGiven(node, context)) return undefined;
  if (isAmong(calleeName(node), known.notSteps)) return undefined;
  if (isMethodCall(node) && knownOf(node.expression.expression, context) === known) return undefined;
  // After a detour through another type, a chain may be back at the mutable value that it started from.
  return linksOf(node).some((link) => knownOf(link.expression.expression, context)?.steps === "mutate")
    ? undefined
    : known;
}
