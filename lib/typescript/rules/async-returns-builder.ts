import ts from "typescript";
import { isAmong } from "../../libraries/names";
import { unionMembers } from "./lookups/classes";
import { knownOfType } from "./lookups/libraries";
import { referencesTo, usesOfFunction } from "./lookups/reader-code";
import {
  calleeName,
  callOf,
  descendants,
  type FunctionWithBody,
  hasBody,
  hasModifier,
  isInlineFunction,
  isMethodCall,
  scopeOf,
} from "./lookups/syntax";
import { hasLazySteps, isLazyBuilder, isThenable } from "./lookups/thenables";
import { shortTypeName } from "./lookups/wording";
import { typeOf } from "./lookups/type-of";
import type { Rule, RuleContext } from "./rule";

export const asyncReturnsBuilder: Rule = {
  name: "async-returns-builder",
  description: "An async function that returns a lazy builder, and so runs it",
  kinds: [ts.SyntaxKind.ReturnStatement, ts.SyntaxKind.ArrowFunction],
  check(node, context) {
    const returned = returnedBy(node);
    if (!returned) return undefined;
    const fn = scopeOf(returned);
    if (!hasBody(fn) || !hasModifier(fn, ts.ModifierFlags.Async) || fn.asteriskToken) return undefined;

    const types = unionMembers(typeOf(returned, context));
    const own = types.find((type) => isLazyBuilder(type, context) && hasLazySteps(type, context));
    const builder = own ?? types.find((type) => isLibraryBuilder(type, context));
    if (!builder || meansToRun(fn, context)) return undefined;
    if (!own && !mayMeanBuilder(fn, builder, context)) return undefined;
    const name = ts.getNameOfDeclaration(fn)?.getText();
    return {
      node: returned,
      message:
        `${name ? `${name}()` : "This function"} is async, so returning this ${shortTypeName(builder, context)} calls ` +
        "its then() and runs it: the caller gets the result, not the builder. " +
        "Wrap it in an object to hand it over, or write return await if it should run.",
    };
  },
};

function isLibraryBuilder(type: ts.Type, context: RuleContext): boolean {
  return knownOfType(type, context)?.runBy?.includes("await") === true;
}

function returnedBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isReturnStatement(node)) return node.expression;
  return ts.isArrowFunction(node) && !ts.isBlock(node.body) ? node.body : undefined;
}

/** A function declared to give the result, or a callback whose result its caller awaits, runs the builder on purpose. */
function meansToRun(fn: FunctionWithBody, context: RuleContext): boolean {
  const { checker } = context;
  if (!fn.type && isInlineFunction(fn) && ts.isCallOrNewExpression(fn.parent)) return true;
  const expected = isInlineFunction(fn) ? checker.getContextualType(fn)?.getCallSignatures()[0] : undefined;
  const declared = fn.type ? checker.getTypeFromTypeNode(fn.type) : expected?.getReturnType();
  if (!declared) return false;
  const isReference = declared.flags & ts.TypeFlags.Object && "target" in declared;
  const [promised] = isReference ? checker.getTypeArguments(declared as ts.TypeReference) : [];
  return !promised || !isThenable(promised, context);
}

/**
 * With a library, returning a query from an async function is the everyday way to run it. So it takes a sign that the
 * builder was meant: a caller that treats the result as one, or a return type that says so.
 */
function mayMeanBuilder(fn: FunctionWithBody, builder: ts.Type, context: RuleContext): boolean {
  const uses = usesOfFunction(fn, context);
  if (uses.length === 0)
    return fn.type !== undefined && context.checker.getTypeFromTypeNode(fn.type).getSymbol()?.name === "Promise";

  const { into, unless } = knownOfType(builder, context)?.subqueries ?? {};
  const isSubquery = !descendants(fn, isMethodCall).some((link) => isAmong(calleeName(link), unless));
  const isTakenForBuilder = ({ parent }: ts.Node): boolean => {
    if (ts.isAwaitExpression(parent) || ts.isParenthesizedExpression(parent)) return isTakenForBuilder(parent);
    if (ts.isVariableDeclaration(parent)) return referencesTo(parent, context).some(isTakenForBuilder);
    if (isMethodCall(parent)) return isSubquery && isAmong(calleeName(parent), into);
    if (!ts.isPropertyAccessExpression(parent) || !callOf(parent)) return false;
    // A member of the builder is called on the result, which does not have it.
    const name = parent.name.text;
    if (name in Array.prototype || name in Promise.prototype) return false;
    return builder.getProperty(name) !== undefined && !context.checker.getSymbolAtLocation(parent);
  };
  return uses.some(({ parent }) => ts.isCallExpression(parent) && isTakenForBuilder(parent));
}
