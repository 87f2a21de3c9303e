import ts from "typescript";
import { instanceTypeOf, mentionsOfClass, unionMembers } from "./lookups/classes";
import { removeStaleExpectations } from "./lookups/directives";
import { replace } from "./lookups/edits";
import { builtInName } from "./lookups/external";
import {
  asMethod,
  calledMembers,
  isOverloaded,
  type Method,
  overridesOf,
  seedsReassignedVariable,
} from "./lookups/methods";
import { constantNamedBy } from "./lookups/reader-code";
import {
  chainStart,
  type FunctionWithBody,
  hasModifier,
  hasThisParameter,
  isMethodCall,
  isThis,
  type MethodCall,
  returnedExpressions,
  skipParentheses,
} from "./lookups/syntax";
import { isThenable } from "./lookups/thenables";
import type { Rule, RuleContext } from "./rule";

export const preferThisReturn: Rule = {
  name: "prefer-this-return",
  check(node, context) {
    if (!ts.isClassElement(node) || !ts.isClassLike(node.parent)) return undefined;
    const owner = node.parent;
    if (hasModifier(node, ts.ModifierFlags.Static) || returnAnnotations(node).length === 0) return undefined;
    const mentions = classMentions(node, [owner], context);
    const method = mentions[0] && asMethod(node, context);
    if (!mentions[0] || !method) return undefined;

    const family = changingTogether(method, context);
    if (!family?.every((each) => onlyReturnsThis(each, context, family))) return undefined;

    const owners = [...new Set(family.map(({ member }) => member.parent))].filter(ts.isClassLike);
    const edits = family
      .flatMap(({ member }) => classMentions(member, owners, context))
      .map((at) => replace(at, "this"));
    const isSafe = family.every(
      (each) => endsUpAsThis(each, owners, context) && !seedsReassignedVariable(each, context),
    );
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
      .filter((step) => ts.isClassLike(step.parent) && classMentions(step, [step.parent], context).length > 0);
    for (const other of [...steps, ...overridesOf(member, context)]) members.add(other);
  }
  return family;
}

function linksOf(chain: ts.Expression): MethodCall[] {
  return isMethodCall(chain) ? [chain, ...linksOf(chain.expression.expression)] : [];
}

/** A field can be annotated twice: on the field, and on its arrow function. */
function returnAnnotations(member: ts.Node): ts.TypeNode[] {
  if (ts.isMethodDeclaration(member) || ts.isGetAccessor(member)) return member.type ? [member.type] : [];
  if (!ts.isPropertyDeclaration(member) || !member.initializer) return [];
  const value = skipParentheses(member.initializer);
  if (!ts.isArrowFunction(value)) return [];
  const ofField = member.type && ts.isFunctionTypeNode(member.type) ? member.type.type : undefined;
  return [ofField, value.type].filter((annotation) => annotation !== undefined);
}

function classMentions(member: ts.Node, owners: ts.ClassLikeDeclaration[], context: RuleContext): ts.TypeNode[] {
  const { checker } = context;
  return returnAnnotations(member).flatMap((annotation) =>
    owners.flatMap((owner) =>
      // Builder<Other> says something that `this` cannot.
      mentionsOfClass(annotation, owner, context).filter(
        (at) => owner !== member.parent || checker.getTypeFromTypeNode(at) === instanceTypeOf(owner, context),
      ),
    ),
  );
}

/** False when an annotation that the fix leaves alone, such as an interface or an alias, would clash with `this`. */
function endsUpAsThis({ member }: Method, owners: ts.ClassLikeDeclaration[], context: RuleContext): boolean {
  if (ts.isPropertyDeclaration(member) && member.type && !ts.isFunctionTypeNode(member.type)) return false;
  return returnAnnotations(member).every(
    (annotation) =>
      /\bthis\b/.test(annotation.getText()) ||
      owners.some((owner) => mentionsOfClass(annotation, owner, context).length > 0),
  );
}

/** `family` lists the methods whose type is about to become `this`; `callers` guards against recursion. */
function onlyReturnsThis(method: Method, context: RuleContext, family: Method[], callers: Method[] = []): boolean {
  const { checker } = context;
  const { fn, member } = method;
  if (!ts.isClassLike(member.parent) || isOverloaded(method) || hasThisParameter(fn) || fn.asteriskToken) return false;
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
    const step = called && asMethod(called, context);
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
