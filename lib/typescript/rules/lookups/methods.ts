import ts from "typescript";
import type { RuleContext } from "../rule";
import { lineageOf, subclassesOf } from "./classes";
import { accessesOf, assignmentsTo, declarationOf, mentionsOf, referencesTo } from "./reader-code";
import {
  callOf,
  chainEnd,
  type FunctionWithBody,
  hasBody,
  hasModifier,
  isAssignedTo,
  isDecorated,
  isInlineFunction,
  type MethodCall,
  nameOf,
  skipParentheses,
} from "./syntax";

/** A method, getter or function-valued field of a class or object literal. */
export interface Method {
  name: string;
  member: ts.NamedDeclaration;
  fn: FunctionWithBody;
}

/** Undefined unless the written body is surely the code that runs. */
export function asMethod(member: ts.NamedDeclaration, context: RuleContext): Method | undefined {
  const name = nameOf(member);
  const fn = functionOf(member);
  if (!name || !fn || !context.isReaderFile(member.getSourceFile())) return undefined;
  return mayBeReplaced(member, name, context) ? undefined : { name, member, fn };
}

function functionOf(member: ts.Node): FunctionWithBody | undefined {
  if (ts.isMethodDeclaration(member) || ts.isGetAccessor(member)) return hasBody(member) ? member : undefined;
  if (!ts.isPropertyDeclaration(member) && !ts.isPropertyAssignment(member)) return undefined;
  const value = member.initializer && skipParentheses(member.initializer);
  return value && isInlineFunction(value) ? value : undefined;
}

function mayBeReplaced(member: ts.NamedDeclaration, name: string, context: RuleContext): boolean {
  if (isDecorated(member) || isDecorated(member.parent)) return true;
  if (assignmentsTo(name, context).some((access) => refersTo(access, member, context))) return true;
  return accessesOf("prototype", context).some((access) => {
    const onlyRead = ts.isCallExpression(access.parent) && access.parent.expression.getText() === "Object.create";
    return !onlyRead && declarationOf(access.expression, context) === member.parent;
  });
}

export function usesOf(member: ts.Declaration, name: string, context: RuleContext): ts.PropertyAccessExpression[] {
  return accessesOf(name, context).filter((access) => refersTo(access, member, context));
}

function refersTo(access: ts.PropertyAccessExpression, member: ts.Declaration, { checker }: RuleContext): boolean {
  return checker.getSymbolAtLocation(access)?.declarations?.includes(member) ?? false;
}

/** What a call's method is declared as: several things for overloads, or for a receiver of a union type. */
export function calledMembers(call: MethodCall, { checker }: RuleContext): ts.NamedDeclaration[] {
  const members = checker.getSymbolAtLocation(call.expression)?.declarations ?? [];
  const signature = checker.getResolvedSignature(call)?.declaration;
  // A mapped type keeps a member's declaration even when it describes a proxy with other behaviour.
  return signature && ts.findAncestor(signature, (at) => members.some((member) => member === at)) ? members : [];
}

export function overridesOf(member: ts.NamedDeclaration, context: RuleContext): ts.NamedDeclaration[] {
  const name = nameOf(member);
  if (!name || name.startsWith("#") || !ts.isClassLike(member.parent)) return [];
  const isStatic = hasModifier(member, ts.ModifierFlags.Static);
  const namesakes = membersNamed(name, context).filter(
    (other) => other.parent !== member.parent && hasModifier(other, ts.ModifierFlags.Static) === isStatic,
  );
  if (namesakes.length === 0) return [];
  const subclasses = new Set<ts.Node>(subclassesOf(member.parent, context));
  return namesakes.filter((other) => subclasses.has(other.parent));
}

/** Members of the reader's classes and object literals. */
export function membersNamed(name: string, context: RuleContext): ts.NamedDeclaration[] {
  return mentionsOf(name, context).flatMap((mention) => {
    const { parent } = mention;
    const isMember = ts.isClassElement(parent) || ts.isObjectLiteralElement(parent);
    return isMember && parent.name === mention && !ts.isInterfaceDeclaration(parent.parent) ? [parent] : [];
  });
}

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

function implementersOf(signature: ts.TypeElement, context: RuleContext): ts.NamedDeclaration[] {
  const { checker } = context;
  const required = checker
    .getTypeAtLocation(signature.parent)
    .getProperties()
    .filter((property) => !(property.flags & ts.SymbolFlags.Optional));
  // Typing is structural, so anything with the right names may stand behind the interface.
  return membersNamed(nameOf(signature) ?? "", context).filter(({ parent }) => {
    if (ts.isClassExpression(parent)) return true;
    if (ts.isClassLike(parent) && lineageOf(parent, context).has(signature.parent)) return true;
    const type = checker.getTypeAtLocation(parent);
    return required.every(({ name }) => type.getProperty(name));
  });
}

export function allMethods(members: ts.NamedDeclaration[], context: RuleContext): Method[] | undefined {
  const methods = members.filter((member) => !isOnlySignature(member)).map((member) => asMethod(member, context));
  return methods.length > 0 && methods.every((method) => method !== undefined) ? methods : undefined;
}

function isOnlySignature(member: ts.NamedDeclaration): boolean {
  if (!ts.isMethodDeclaration(member) || member.body || !ts.isClassLike(member.parent)) return false;
  const isOverload = member.parent.members.some((other) => hasBody(other) && nameOf(other) === nameOf(member));
  return isOverload || hasModifier(member, ts.ModifierFlags.Abstract);
}

export function isOverloaded({ member, name }: Method): boolean {
  const siblings = ts.isClassLike(member.parent) ? member.parent.members : [];
  const isStatic = hasModifier(member, ts.ModifierFlags.Static);
  return siblings.some(
    (other) => other !== member && nameOf(other) === name && hasModifier(other, ts.ModifierFlags.Static) === isStatic,
  );
}

/** Whether a variable takes its type from this method and is later given a value that a narrower type might refuse. */
export function seedsReassignedVariable({ member, name }: Method, context: RuleContext): boolean {
  const { checker } = context;
  return usesOf(member, name, context).some((use) => {
    const { parent: variable } = chainEnd(callOf(use) ?? use);
    if (!(ts.isVariableDeclaration(variable) || ts.isPropertyDeclaration(variable)) || variable.type) return false;
    const receiver = checker.getTypeAtLocation(use.expression);
    if (receiver.getSymbol()?.valueDeclaration === member.parent && !receiver.isTypeParameter()) return false;
    return referencesTo(variable, context).some(
      (at) => isAssignedTo(at) || (ts.isPropertyAccessExpression(at.parent) && isAssignedTo(at.parent)),
    );
  });
}
