import ts from "typescript";
import { declarationsOfType, mentionsOfClass } from "./lookups/classes";
import { removeStaleExpectations } from "./lookups/directives";
import { insertAfter, insertAt, replace } from "./lookups/edits";
import { builtInName } from "./lookups/external";
import { asMethod, isOverloaded, type Method, overridesOf, usesOf } from "./lookups/methods";
import { callersAcceptSubclass } from "./lookups/narrowing";
import { constantNamedBy } from "./lookups/reader-code";
import {
  callOf,
  descendants,
  hasModifier,
  hasThisParameter,
  isInJavaScript,
  isMethodCall,
  isThis,
  returnedExpressions,
  scopeOf,
  skipParentheses,
  unwrap,
} from "./lookups/syntax";
import type { Finding, Rule, RuleContext } from "./rule";

interface Factory extends Method {
  owner: ts.ClassLikeDeclaration;
  className: string;
  /** The parts of the return annotation that name the class. */
  mentions: ts.TypeNode[];
  /** The returned expressions that hold the new object. */
  products: ts.Expression[];
}

export const staticLosesSubclass: Rule = {
  name: "static-loses-subclass",
  description: "A static factory that builds with new this, and is typed as the base class",
  fixes: "types",
  kinds: [ts.SyntaxKind.MethodDeclaration],
  check(node, context) {
    if (!ts.isMethodDeclaration(node) || !hasModifier(node, ts.ModifierFlags.Static)) return undefined;
    const owner = node.parent;
    if (!ts.isClassLike(owner) || !owner.name || hasThisParameter(node) || isInJavaScript(node)) return undefined;
    // A class with a private constructor has no subclasses to lose.
    if (constructorsOf(owner).some((each) => hasModifier(each, ts.ModifierFlags.Private))) return undefined;
    const method = asMethod(node, context);
    if (!method || isOverloaded(method) || node.asteriskToken) return undefined;

    const products = returnedExpressions(method.fn).filter((result) => !isNullish(result));
    if (products.length === 0 || !products.every((result) => originOf(result, context))) return undefined;
    const mentions = node.type ? mentionsOfClass(node.type, owner, context) : [];
    if (node.type ? mentions.length === 0 : !products.every((result) => isTypedAs(owner, result, context)))
      return undefined;

    const className = owner.name.text;
    return {
      node: mentions[0] ?? node.name,
      message:
        `${method.name}() builds with new this, so a subclass gets an instance of its own, but the result is typed ` +
        `as ${className}. The subclass's methods are hidden from the rest of the chain.`,
      fix: addThisParameter({ ...method, owner, className, mentions, products }, context),
    };
  },
};

function constructorsOf(owner: ts.ClassLikeDeclaration): ts.ConstructorDeclaration[] {
  return owner.members.filter(ts.isConstructorDeclaration);
}

function isTypedAs(owner: ts.ClassLikeDeclaration, value: ts.Expression, context: RuleContext): boolean {
  const type = context.checker.getTypeAtLocation(value);
  return (
    !type.isTypeParameter() && declarationsOfType(context.checker.getAwaitedType(type) ?? type, context).includes(owner)
  );
}

function isNullish(node: ts.Expression): boolean {
  return node.kind === ts.SyntaxKind.NullKeyword || (ts.isIdentifier(node) && node.text === "undefined");
}

/** Defined when the value comes from `new this`; "widened" if something on the way names a fixed type. */
function originOf(expression: ts.Expression, context: RuleContext): "exact" | "widened" | undefined {
  const node = skipParentheses(expression);
  if (ts.isNewExpression(node)) {
    if (isThis(node.expression)) return "exact";
    return isThis(unwrap(node.expression)) ? "widened" : undefined;
  }
  if (ts.isAsExpression(node)) return originOf(node.expression, context) && "widened";
  if (ts.isAwaitExpression(node)) return originOf(node.expression, context);
  const variable = constantNamedBy(node, context);
  if (variable?.initializer && variable.end <= node.pos && scopeOf(variable) === scopeOf(node)) {
    const origin = originOf(variable.initializer, context);
    return origin && variable.type ? "widened" : origin;
  }
  if (!isMethodCall(node)) return undefined;
  if (builtInName(node, context) === "ObjectConstructor.assign") {
    return node.arguments[0] && originOf(node.arguments[0], context);
  }
  const origin = originOf(node.expression.expression, context);
  const member = origin && context.checker.getSymbolAtLocation(node.expression)?.valueDeclaration;
  const step = member && asMethod(member, context);
  if (!step) return undefined;
  if (/^(Promise<)?this>?$/.test(step.fn.type?.getText() ?? "")) return origin;
  const results = returnedExpressions(step.fn);
  if (results.length === 0 || !results.every(isThis)) return undefined;
  return step.fn.type ? "widened" : origin;
}

function addThisParameter(factory: Factory, context: RuleContext): Finding["fix"] {
  const { fn, member, owner, className, mentions, products } = factory;
  const signatures = constructSignatures(owner.name, context);
  const [signature] = signatures;
  if (!signature || signatures.length > 1 || owner.typeParameters || fn.typeParameters || !member.name)
    return undefined;
  if (overridesOf(member, context).length > 0 || !callersAcceptSubclass(factory, context)) return undefined;
  if (!callersStillFit(factory, signature, context)) return undefined;
  const taken = new Set(descendants(owner, ts.isIdentifier).map(({ text }) => text));
  const self = ["T", "Self", "Subclass"].find((name) => !taken.has(name));
  if (!self) return undefined;

  // A `new () => T` type accepts public constructors only, so a protected one goes by `prototype`, with a cast.
  const needsCast = !isPublic(signature);
  if (!needsCast && products.some((product) => originOf(product, context) === "widened")) return undefined;
  const thisType = needsCast
    ? `{ prototype: ${self} } & typeof ${className}`
    : constructorType(factory, signature, self, context);
  return {
    title: "Add a this parameter",
    edits: [
      insertAfter(member.name, `<${self} extends ${className}>`),
      insertAt(fn, fn.parameters.pos, `this: ${thisType}${fn.parameters.length > 0 ? ", " : ""}`),
      ...mentions.map((mention) => replace(mention, self)),
      ...(needsCast ? products.map((product) => insertAfter(product, ` as ${self}`)) : []),
      ...removeStaleExpectations([factory], context),
    ],
  };
}

function constructSignatures(name: ts.Node | undefined, { checker }: RuleContext): readonly ts.Signature[] {
  const symbol = name && checker.getSymbolAtLocation(name);
  return symbol ? checker.getTypeOfSymbol(symbol).getConstructSignatures() : [];
}

function isPublic({ declaration }: ts.Signature): boolean {
  return !declaration || !hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier);
}

/** Each use must be a call on a concrete class whose constructor takes what the base's does. */
function callersStillFit({ member, name }: Factory, base: ts.Signature, context: RuleContext): boolean {
  const { checker } = context;
  const parameterTypes = (signature: ts.Signature): ts.Type[] =>
    signature.parameters.map((each) => checker.getTypeOfSymbol(each));
  const given = parameterTypes(base);
  return usesOf(member, name, context).every((use) => {
    const type = checker.getTypeAtLocation(use.expression);
    const owner = type.getSymbol()?.valueDeclaration;
    const [signature, overload] = type.getConstructSignatures();
    if (!callOf(use) || !signature || overload || !owner || hasModifier(owner, ts.ModifierFlags.Abstract)) return false;
    if (signature.declaration === base.declaration) return true;
    const wanted = parameterTypes(signature);
    const accepts = (each: ts.Type, index: number): boolean =>
      checker.isTypeAssignableTo(given[index] ?? checker.getUndefinedType(), each);
    return isPublic(signature) && wanted.every(accepts);
  });
}

function constructorType(factory: Factory, signature: ts.Signature, self: string, context: RuleContext): string {
  const { fn, owner, className } = factory;
  const { declaration } = signature;
  const own = declaration && ts.isConstructorDeclaration(declaration) && declaration.parent === owner;
  const written = own ? declaration.parameters.map((each) => parameterText(each, context)) : [];
  const isComplete = written.length === signature.parameters.length && !written.includes(undefined);
  const parameters = isComplete ? written.join(", ") : `...args: ConstructorParameters<typeof ${className}>`;
  const type = `new (${parameters}) => ${self}`;
  const usesStatics = descendants(fn, (node): node is ts.Node => isThis(node)).some(
    (node) => !ts.isNewExpression(node.parent) || node.parent.expression !== node,
  );
  return usesStatics ? `(${type}) & typeof ${className}` : type;
}

function parameterText(parameter: ts.ParameterDeclaration, { checker }: RuleContext): string | undefined {
  const isOptional = checker.isOptionalParameter(parameter);
  if (!ts.isIdentifier(parameter.name) || (parameter.initializer && !isOptional)) return undefined;
  const type = parameter.type?.getText() ?? checker.typeToString(checker.getTypeAtLocation(parameter));
  if (/\bthis\b/.test(type) || (!parameter.type && !/^(string|number|boolean)$/.test(type))) return undefined;
  return `${parameter.dotDotDotToken ? "..." : ""}${parameter.name.text}${isOptional ? "?" : ""}: ${type}`;
}
