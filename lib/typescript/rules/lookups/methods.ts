import ts from "typescript";
import type { RuleContext } from "../rule";
import { lineageOf, subclassesOf } from "./classes";
import { mayReplaceMethods } from "./decorators";
import { groupUnder, oncePerProgram } from "./once";
import { accessesOf, declarationOf, mentionsOf } from "./reader-code";
import {
  type FunctionWithBody,
  hasBody,
  hasModifier,
  isAssignedTo,
  isDecorated,
  isInlineFunction,
  isMethodCall,
  type MethodCall,
  nameOf,
  skipParentheses,
} from "./syntax";

// An interface with more candidates than this is too vague to say anything of.
const MAX_IMPLEMENTERS = 40;

/** A method, getter or function-valued field of a class or object literal. */
export interface Method {
  name: string;
  member: ts.NamedDeclaration;
  fn: FunctionWithBody;
}

/** Undefined unless the written body is surely the code that runs. */
export const asMethod = oncePerProgram((member: ts.NamedDeclaration, context): Method | undefined => {
  const name = nameOf(member);
  const fn = functionOf(member);
  if (!name || !fn || !context.isReaderFile(member.getSourceFile())) return undefined;
  return mayBeReplaced(member, name, context) ? undefined : { name, member, fn };
});

function functionOf(member: ts.Node): FunctionWithBody | undefined {
  if (ts.isMethodDeclaration(member) || ts.isGetAccessor(member)) return hasBody(member) ? member : undefined;
  if (!ts.isPropertyDeclaration(member) && !ts.isPropertyAssignment(member)) return undefined;
  const value = member.initializer && skipParentheses(member.initializer);
  return value && isInlineFunction(value) ? value : undefined;
}

function mayBeReplaced(member: ts.NamedDeclaration, name: string, context: RuleContext): boolean {
  if (isDecorated(member) || mayReplaceMethods(member.parent, context)) return true;
  // Assigning to an accessor calls its setter.
  if (!ts.isAccessor(member) && assignedMembers(name, context).has(member)) return true;
  return exposedClasses(undefined, context).has(member.parent);
}

function byMember(accesses: ts.PropertyAccessExpression[], { checker }: RuleContext) {
  return groupUnder(accesses, (access) => checker.getSymbolAtLocation(access)?.declarations ?? []);
}

const usedMembers = oncePerProgram((name: string, context) => byMember(accessesOf(name, context), context));

const assignedMembers = oncePerProgram((name: string, context) =>
  byMember(accessesOf(name, context).filter(isAssignedTo), context),
);

/** The classes whose `prototype` is handed around. */
const exposedClasses = oncePerProgram((_: void, context) => {
  const isOnlyRead = ({ parent }: ts.Node): boolean =>
    ts.isCallExpression(parent) && parent.expression.getText() === "Object.create";
  const exposing = accessesOf("prototype", context).filter((access) => !isOnlyRead(access));
  return new Set<ts.Node | undefined>(exposing.map((access) => declarationOf(access.expression, context)));
});

export function usesOf(member: ts.Declaration, name: string, context: RuleContext): ts.PropertyAccessExpression[] {
  return usedMembers(name, context).get(member) ?? [];
}

/** What a call's method is declared as: several things for overloads, or for a receiver of a union type. */
export const calledMembers = oncePerProgram((call: MethodCall, { checker }): ts.NamedDeclaration[] => {
  const members = checker.getSymbolAtLocation(call.expression)?.declarations ?? [];
  const signature = checker.getResolvedSignature(call)?.declaration;
  // A mapped type keeps a member's declaration even when it describes a proxy with other behaviour.
  return signature && ts.findAncestor(signature, (at) => members.some((member) => member === at)) ? members : [];
});

export const overridesOf = oncePerProgram((member: ts.NamedDeclaration, context): ts.NamedDeclaration[] => {
  const name = nameOf(member);
  if (!name || name.startsWith("#") || !ts.isClassLike(member.parent)) return [];
  return subclassesOf(member.parent, context).flatMap(({ members }) =>
    members.filter((other) => isNamesake(other, member)),
  );
});

function isNamesake(one: ts.NamedDeclaration, other: ts.NamedDeclaration): boolean {
  const name = nameOf(one);
  const isStatic = (member: ts.NamedDeclaration): boolean => hasModifier(member, ts.ModifierFlags.Static);
  return name !== undefined && name === nameOf(other) && isStatic(one) === isStatic(other);
}

/** Members of the reader's classes and object literals. */
export const membersNamed = oncePerProgram((name: string, context): ts.NamedDeclaration[] =>
  mentionsOf(name, context)
    .filter((mention) => {
      const { parent } = mention;
      const isMember = ts.isClassElement(parent) || ts.isObjectLiteralElement(parent);
      return isMember && parent.name === mention && !ts.isInterfaceDeclaration(parent.parent);
    })
    .map((mention) => mention.parent as ts.NamedDeclaration),
);

/** Every body that may run for the given members, or undefined if one of them cannot be read. */
export function implementationsOf(members: ts.NamedDeclaration[], context: RuleContext): Method[] | undefined {
  if (!members.every((member) => context.isReaderFile(member.getSourceFile()))) return undefined;
  const candidates = members.flatMap((member) =>
    ts.isMethodSignature(member) || ts.isPropertySignature(member)
      ? implementersOf(member, context)
      : [member, ...overridesOf(member, context)],
  );
  return allMethods([...new Set(candidates)], context);
}

/** Every function of the reader's that a call may run, or undefined if one of them cannot be read. */
export function functionsRunBy(call: ts.CallExpression, context: RuleContext): FunctionWithBody[] | undefined {
  if (isMethodCall(call)) return implementationsOf(calledMembers(call, context), context)?.map(({ fn }) => fn);
  const called = context.checker.getResolvedSignature(call)?.declaration;
  return called && hasBody(called) ? [called] : undefined;
}

/** The members called `name`, filed under each name that their owner has, and each thing that it implements. */
const membersByTrait = oncePerProgram((name: string, context) =>
  groupUnder<string | ts.Node | undefined, ts.NamedDeclaration>(membersNamed(name, context), ({ parent }) => {
    if (ts.isClassExpression(parent)) return [undefined];
    const properties = context.checker.getTypeAtLocation(parent).getProperties();
    return [...properties.map((each) => each.name), ...(ts.isClassLike(parent) ? lineageOf(parent, context) : [])];
  }),
);

const implementersOf = oncePerProgram((signature: ts.TypeElement, context): ts.NamedDeclaration[] => {
  const { checker } = context;
  const name = nameOf(signature) ?? "";
  const having = (trait: string | ts.Node | undefined) => membersByTrait(name, context).get(trait) ?? [];
  const required = checker
    .getTypeAtLocation(signature.parent)
    .getProperties()
    .filter((property) => !(property.flags & ts.SymbolFlags.Optional))
    .map((property) => property.name);
  const fewest = required.map(having).reduce((a, b) => (b.length < a.length ? b : a), having(name));
  // The signature itself has no body, so it makes the caller unsure.
  if (fewest.length > MAX_IMPLEMENTERS) return [signature];
  // Typing is structural, so anything with the right names may stand behind the interface.
  const alike = fewest.filter(({ parent }) =>
    required.every((each) => checker.getTypeAtLocation(parent).getProperty(each)),
  );
  return [...alike, ...having(signature.parent), ...having(undefined)];
});

export function allMethods(members: ts.NamedDeclaration[], context: RuleContext): Method[] | undefined {
  const methods = members.filter((member) => !isOnlySignature(member)).map((member) => asMethod(member, context));
  return methods.length > 0 && methods.every((method) => method !== undefined) ? methods : undefined;
}

function isOnlySignature(member: ts.NamedDeclaration): boolean {
  if (!ts.isMethodDeclaration(member) || member.body) return false;
  return implementationOf(member) !== member || hasModifier(member, ts.ModifierFlags.Abstract);
}

/** A method's overloads and then its implementation, or just the member. */
export function signaturesOf(member: ts.NamedDeclaration): ts.NamedDeclaration[] {
  if (!ts.isMethodDeclaration(member) || !ts.isClassLike(member.parent)) return [member];
  if (member.parent.members.every((other) => !ts.isMethodDeclaration(other) || other.body)) return [member];
  return member.parent.members.filter((other) => other === member || isNamesake(other, member));
}

export function implementationOf(member: ts.NamedDeclaration): ts.NamedDeclaration {
  return hasBody(member) ? member : (signaturesOf(member).find(hasBody) ?? member);
}

export function isOverloaded({ member }: Method): boolean {
  return signaturesOf(member).length > 1;
}
