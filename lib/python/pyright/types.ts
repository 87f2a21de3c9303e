import type { Node, NodeOf, Range } from "./nodes";

// Pyright's types, and the parts of its evaluator that are used. See nodes.ts.

export interface Position {
  line: number;
  character: number;
}

export interface Stretch {
  start: Position;
  end: Position;
}

export interface Declaration {
  node: Node;
}

export interface Member {
  getDeclarations(): Declaration[];
}

export interface Type {
  category: number;
  flags: number;
  priv?: { subtypes?: Type[] };
}

export interface ClassType extends Type {
  shared: {
    name: string;
    fullName: string;
    flags: number;
    mro: Type[];
    fields: Map<string, Member>;
    typeParams: { shared: { name: string } }[];
    declaration?: Declaration;
  };
}

export interface Evaluator {
  getType(node: Node): Type | undefined;
  getTypeOfClass(node: NodeOf<"Class">): { classType: ClassType; decoratedType: Type } | undefined;
  getTypeOfFunction(node: NodeOf<"Function">): { decoratedType: Type } | undefined;
  getEffectiveTypeOfSymbol(member: Member): Type;
  getDeclInfoForNameNode(node: NodeOf<"Name">): { decls: Declaration[] } | undefined;
  resolveAliasDeclaration(declaration: Declaration, resolveLocalNames: boolean): Declaration | undefined;
  makeTopLevelTypeVarsConcrete(type: Type): Type;
  isNodeReachable(node: Node): boolean;
  isAfterNodeReachable(node: Node): boolean;
  printType(type: Type, options?: { expandTypeAlias: boolean }): string;
}

export interface Token extends Range {
  type: number;
  /** Those between the last token and this one. Each starts after its `#`. */
  comments?: (Range & { value: string })[];
}

const categories = { function: 4, overloaded: 5, class: 6, union: 8, typeVariable: 9 };
/** The end of the file, a new line, an indent and a dedent. */
const layoutTokens = [1, 2, 3, 4];
/** Parentheses, square brackets and braces. */
export const brackets = { open: [13, 15, 17], close: [14, 16, 18] };
const instanceFlag = 1 << 1;
const protocolFlag = 1 << 9;

export function isClass(type: Type | undefined): type is ClassType {
  return type?.category === categories.class;
}

export function isFunction(type: Type | undefined): boolean {
  return type?.category === categories.function || type?.category === categories.overloaded;
}

export function isInstance(type: Type | undefined): type is ClassType {
  return isClass(type) && (type.flags & instanceFlag) !== 0;
}

export function isProtocol({ shared }: ClassType): boolean {
  return (shared.flags & protocolFlag) !== 0;
}

/** `Self`, as opposed to any one class. */
export function isSelf(type: Type | undefined): boolean {
  const { shared } = (type ?? {}) as { shared?: { isSynthesizedSelf?: boolean } };
  return type?.category === categories.typeVariable && shared?.isSynthesizedSelf === true;
}

export function alternativesOf(type: Type): Type[] {
  return (type.category === categories.union && type.priv?.subtypes) || [type];
}

/** A class and those that it inherits from, in the order that Python searches them. */
export function lineageOf(type: ClassType): ClassType[] {
  return type.shared.mro.filter(isClass);
}

export function inherits(type: ClassType, ...fullNames: string[]): boolean {
  return lineageOf(type).some(({ shared }) => fullNames.includes(shared.fullName));
}

export function isLayout({ type }: Token): boolean {
  return layoutTokens.includes(type);
}
