import ts from "typescript";
import { unionMembers } from "./lookups/classes";
import { type FunctionWithBody, hasBody, hasModifier, isInlineFunction, scopeOf } from "./lookups/syntax";
import { isLazyBuilder, isThenable } from "./lookups/thenables";
import { shortTypeName } from "./lookups/type-names";
import type { Rule, RuleContext } from "./rule";

export const asyncReturnsBuilder: Rule = {
  name: "async-returns-builder",
  check(node, context) {
    const returned = returnedBy(node);
    if (!returned) return undefined;
    const fn = scopeOf(returned);
    if (!hasBody(fn) || !hasModifier(fn, ts.ModifierFlags.Async) || fn.asteriskToken) return undefined;

    const builder = unionMembers(context.checker.getTypeAtLocation(returned)).find((type) =>
      isLazyBuilder(type, context),
    );
    if (!builder || meansToRun(fn, context)) return undefined;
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
