import ts from "typescript";
import { unionMembers } from "./lookups/classes";
import { isExperiment } from "./lookups/dropped";
import { knownOfType } from "./lookups/libraries";
import { declarationOf, holderOf, referencesTo, usesOfFunction } from "./lookups/reader-code";
import {
  calleeName,
  callOf,
  chainEnd,
  chainStart,
  type FunctionWithBody,
  hasBody,
  hasModifier,
  isDecorated,
  isInlineFunction,
  linksOf,
  nameOf,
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
    if (!own && !mayMeanBuilder(fn, returned, builder, context)) return undefined;
    const name = ts.getNameOfDeclaration(fn)?.getText();
    return {
      node: returned,
      message:
        `${name ? `${name}()` : "This function"} is async, so returning this ${shortTypeName(builder, context)} calls ` +
        "its then() and runs it: the caller gets the result, not the builder. " +
        "Wrap it in an object to hand it over, or write return await if it should run.",
      advisory: !own || builder.getProperty("then")?.declarations?.some(({ parent }) => isDecorated(parent)),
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

/** Steps that nobody would add to a query that is still to be narrowed. */
const FINISHING_STEP =
  /^(insert|update|upsert|replace|del|remove|create|drop|alter|rename|truncate|increment|decrement|returning|first|pluck|single|maybeSingle|csv|lean|count|distinct|estimated|exists|find(One|ById|First|Many)|aggregate|limit|range|raw|rpc|table$)/;
const ASKS_FOR_RESULT =
  /^(get|find|list|fetch|load|read|search|count|run|all|up|down|seed|main|handle|action)(er|r)?([A-Z_]|$)|^[A-Z]+$/;
const NAMES_BUILDER = /(query|builder|scope)$/i;

/**
 * With a library, returning a query from an async function is the everyday way to run it. So it takes a sign that the
 * builder was meant: a caller that goes on building, or else no caller and nothing that suggests the result.
 */
function mayMeanBuilder(
  fn: FunctionWithBody,
  returned: ts.Expression,
  builder: ts.Type,
  context: RuleContext,
): boolean {
  const uses = usesOfFunction(fn, context);
  if (uses.some(({ parent }) => ts.isCallExpression(parent) && goesOnBuilding(parent, builder, context))) return true;
  // Its type says so.
  if (fn.type) return context.checker.getTypeFromTypeNode(fn.type).getSymbol()?.name === "Promise" && uses.length === 0;

  const holder = holderOf(fn);
  const name = nameOf(holder);
  if (uses.length > 0 || !name || isCalledByFramework(holder) || isExperiment(fn)) return false;
  if (knownOfType(builder, context)?.library.generated || (ASKS_FOR_RESULT.test(name) && !NAMES_BUILDER.test(name)))
    return false;
  return !stepsOf(returned, context).some((step) => FINISHING_STEP.test(step));
}

/** Whether a member of the builder is read from what `call` gives, which does not have it. */
function goesOnBuilding(call: ts.Node, builder: ts.Type, context: RuleContext): boolean {
  const { parent } = call;
  if (ts.isAwaitExpression(parent) || ts.isParenthesizedExpression(parent))
    return goesOnBuilding(parent, builder, context);
  if (ts.isVariableDeclaration(parent))
    return referencesTo(parent, context).some((use) => goesOnBuilding(use, builder, context));
  if (!ts.isPropertyAccessExpression(parent) || !callOf(parent) || parent.name.text in Array.prototype) return false;
  return (
    builder.getProperty(parent.name.text) !== undefined &&
    !context.checker.getSymbolAtLocation(parent) &&
    !(parent.name.text in Promise.prototype)
  );
}

function isCalledByFramework(holder: ts.NamedDeclaration): boolean {
  const { parent } = holder;
  if (hasModifier(holder, ts.ModifierFlags.Default) || ts.isObjectLiteralExpression(parent)) return true;
  return ts.isClassLike(parent) && (isDecorated(holder) || parent.heritageClauses !== undefined);
}

/** The steps of a chain, with those of the variable that it starts from. */
function stepsOf(chain: ts.Expression, context: RuleContext): string[] {
  const start = chainStart(chain);
  const variable =
    ts.isIdentifier(start) && isLibraryBuilder(typeOf(start, context), context)
      ? declarationOf(start, context)
      : undefined;
  const earlier =
    variable && ts.isVariableDeclaration(variable) && variable.initializer
      ? [variable.initializer, ...referencesTo(variable, context).map(chainEnd)]
      : [];
  return [chain, ...earlier].flatMap(linksOf).map(calleeName);
}
