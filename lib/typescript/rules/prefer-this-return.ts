import ts from "typescript";
import { instanceTypeOf, lineageOf, mentionsOfClass, unionMembers } from "./lookups/classes";
import { removeStaleExpectations } from "./lookups/directives";
import { replace } from "./lookups/edits";
import { builtInName } from "./lookups/external";
import {
  asMethod,
  calledMembers,
  implementationOf,
  type Method,
  overridesOf,
  signaturesOf,
  usesOf,
} from "./lookups/methods";
import { callersAcceptSubclass } from "./lookups/narrowing";
import { constantNamedBy } from "./lookups/reader-code";
import {
  callOf,
  chainStart,
  contains,
  type FunctionWithBody,
  hasModifier,
  hasThisParameter,
  isMethodCall,
  isThis,
  linksOf,
  returnedExpressions,
  skipParentheses,
} from "./lookups/syntax";
import { isThenable } from "./lookups/thenables";
import type { Rule, RuleContext } from "./rule";

export const preferThisReturn: Rule = {
  name: "prefer-this-return",
  description: "A method that returns this, and is typed as its class",
  fixes: "types",
  kinds: [ts.SyntaxKind.MethodDeclaration, ts.SyntaxKind.GetAccessor, ts.SyntaxKind.PropertyDeclaration],
  check(node, context) {
    if (!ts.isClassElement(node) || !ts.isClassLike(node.parent)) return undefined;
    const owner = node.parent;
    if (hasModifier(node, ts.ModifierFlags.Static) || returnAnnotations(node).every(isKeyword)) return undefined;
    const method = asMethod(node, context);
    if (!method || returnsOnlyNewObjects(method, context)) return undefined;
    const mentions = classMentions(node, new Set([owner]), context);
    if (!mentions[0]) return undefined;

    const family = changingTogether(method, context);
    if (!family?.every((each) => onlyReturnsThis(each, context, family))) return undefined;

    const owners = new Set(family.map(({ member }) => member.parent));
    const edits = family
      .flatMap(({ member }) => classMentions(member, owners, context))
      .map((at) => replace(at, "this"));
    const isSafe = family.every((each) => endsUpAsThis(each, owners, context) && callersStillCompile(each, context));
    const className = mentions[0].getText();
    return {
      node: mentions[0],
      message:
        `${method.name}${ts.isGetAccessor(node) ? "" : "()"} returns this but is declared to return ${className}. ` +
        "Called on a subclass, it hides that subclass's methods from the rest of the chain.",
      fix: isSafe
        ? { title: `Change ${className} to this`, edits: [...edits, ...removeStaleExpectations(family, context)] }
        : undefined,
    };
  },
};

function isKeyword(annotation: ts.TypeNode): boolean {
  return ts.isThisTypeNode(annotation) || ts.isToken(annotation);
}

function returnsOnlyNewObjects({ fn }: Method, context: RuleContext): boolean {
  return returnedExpressions(fn).every((result) =>
    ts.isNewExpression(constantNamedBy(result, context)?.initializer ?? result),
  );
}

/** A bare `Entity`, in a class `Entity<Parts = any>`. */
function isBare(mention: ts.TypeNode, owner: ts.ClassLikeDeclaration): boolean {
  return owner.typeParameters !== undefined && ts.isTypeReferenceNode(mention) && !mention.typeArguments;
}

function usesDefaults({ member }: Method, context: RuleContext): boolean {
  const owner = member.parent;
  if (!ts.isClassLike(owner) || !owner.typeParameters) return false;
  return classMentions(member, new Set([owner]), context).some((at) => isBare(at, owner));
}

function callersStillCompile(method: Method, context: RuleContext): boolean {
  if (!usesDefaults(method, context)) return callersAcceptSubclass(method, context);
  // The result's type arguments change too, and any code that reads it may lean on an `any` among them.
  return usesOf(method.member, method.name, context).every((use) =>
    ts.isExpressionStatement((callOf(use) ?? use).parent),
  );
}

/** The method, the steps that it returns through, and the overrides of each, which have to keep the same promise. */
function changingTogether(first: Method, context: RuleContext): Method[] | undefined {
  const members = new Set([first.member]);
  const family: Method[] = [];
  for (const member of members) {
    const method = asMethod(member, context);
    if (!method) return undefined;
    family.push(method);
    const steps = returnedExpressions(method.fn)
      .filter((result) => isThis(chainStart(result)))
      .flatMap(linksOf)
      .flatMap((call) => calledMembers(call, context))
      .filter((step) => ts.isClassLike(step.parent) && classMentions(step, new Set([step.parent]), context).length > 0);
    for (const other of [...steps, ...overridesOf(member, context)]) members.add(implementationOf(other));
  }
  return family;
}

/** A field can be annotated twice: on the field, and on its arrow function. */
function returnAnnotations(member: ts.NamedDeclaration): ts.TypeNode[] {
  if (ts.isMethodDeclaration(member) || ts.isGetAccessor(member))
    return signaturesOf(member)
      .filter(ts.isFunctionLike)
      .flatMap(({ type }) => type ?? []);
  if (!ts.isPropertyDeclaration(member) || !member.initializer) return [];
  const value = skipParentheses(member.initializer);
  if (!ts.isArrowFunction(value)) return [];
  const ofField = member.type && ts.isFunctionTypeNode(member.type) ? member.type.type : undefined;
  return [ofField, value.type].filter((annotation) => annotation !== undefined);
}

function classMentions(member: ts.NamedDeclaration, owners: ReadonlySet<ts.Node>, context: RuleContext): ts.TypeNode[] {
  const { checker } = context;
  const lineage = ts.isClassLike(member.parent) ? [...lineageOf(member.parent, context)] : [];
  const named = lineage.filter(ts.isClassLike).filter((owner) => owners.has(owner));
  return returnAnnotations(member).flatMap((annotation) =>
    named.flatMap((owner) =>
      // Builder<Other> says something that `this` cannot.
      mentionsOfClass(annotation, owner, context).filter(
        (at) =>
          owner !== member.parent ||
          isBare(at, owner) ||
          checker.getTypeFromTypeNode(at) === instanceTypeOf(owner, context),
      ),
    ),
  );
}

/** False when an annotation that the fix leaves alone, such as an interface or an alias, would clash with `this`. */
function endsUpAsThis({ member }: Method, owners: ReadonlySet<ts.Node>, context: RuleContext): boolean {
  if (ts.isPropertyDeclaration(member) && member.type && !ts.isFunctionTypeNode(member.type)) return false;
  const mentions = classMentions(member, owners, context);
  return returnAnnotations(member).every(
    (annotation) =>
      /\bthis\b/.test(annotation.getText()) ||
      // An overload that reads a value, or an implementation that accepts all.
      (signaturesOf(member).length > 1 && /^(any|unknown|string|number|boolean)$/.test(annotation.getText())) ||
      mentions.some((mention) => contains(annotation, mention)),
  );
}

/** `family` lists the methods whose type is about to become `this`; `callers` guards against recursion. */
function onlyReturnsThis(method: Method, context: RuleContext, family: Method[], callers: Method[] = []): boolean {
  const { checker } = context;
  const { fn, member } = method;
  if (!ts.isClassLike(member.parent) || fn.asteriskToken) return false;
  if (signaturesOf(member).filter(ts.isFunctionLike).some(hasThisParameter) || hasThisParameter(fn)) return false;
  if (callers.some((caller) => caller.fn === fn)) return true;
  const instance = instanceTypeOf(member.parent, context);
  const thenable = isThenable(instance, context);
  if (thenable && hasModifier(fn, ts.ModifierFlags.Async)) return false;

  const alwaysGivesThis = (callback: FunctionWithBody): boolean => {
    const results = returnedExpressions(callback);
    return results.length > 0 && results.every(isReceiver);
  };
  const isReceiver = (expression: ts.Expression): boolean => {
    const node = skipParentheses(expression);
    if (isThis(node) || node.kind === ts.SyntaxKind.SuperKeyword) return true;
    if (ts.isAwaitExpression(node)) return isReceiver(node.expression);
    const alias = constantNamedBy(node, context);
    if (alias) return !alias.type && alias.initializer !== undefined && isThis(alias.initializer);
    if (!isMethodCall(node)) return false;

    const [first, second] = node.arguments;
    const builtIn = builtInName(node, context);
    if (builtIn && (thenable || !first || second)) return false;
    if (first && builtIn === "PromiseConstructor.resolve") return isReceiver(first);
    if (first && builtIn === "Promise.then") return ts.isArrowFunction(first) && !first.type && alwaysGivesThis(first);

    const [called] = calledMembers(node, context);
    const step = called && asMethod(implementationOf(called), context);
    if (!step || !isReceiver(node.expression.expression)) return false;
    const keepsType = family.some((each) => each.fn === step.fn) || isTypedThis(step, context);
    return keepsType && onlyReturnsThis(step, context, family, [...callers, method]);
  };
  // The `undefined` of `Builder | undefined`, say.
  const isSomethingElse = (expression: ts.Expression): boolean => {
    const type = checker.getTypeAtLocation(expression);
    return unionMembers(checker.getAwaitedType(type) ?? type).every(
      (part) => !checker.isTypeAssignableTo(part, instance),
    );
  };

  const results = returnedExpressions(fn);
  return results.some(isReceiver) && results.every((result) => isReceiver(result) || isSomethingElse(result));
}

function isTypedThis({ fn }: Method, { checker }: RuleContext): boolean {
  const result = checker.getSignatureFromDeclaration(fn)?.getReturnType();
  return result !== undefined && /^(Promise<)?this>?$/.test(checker.typeToString(result));
}
