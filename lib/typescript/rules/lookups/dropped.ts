import ts from "typescript";
import type { RuleContext } from "../rule";
import { unionMembers } from "./classes";
import { EXPECT_ERROR } from "./directives";
import { builtInName } from "./external";
import { declarationOf, referencesTo } from "./reader-code";
import {
  chainStart,
  contains,
  hasModifier,
  isInlineFunction,
  isMethodCall,
  isShortCircuit,
  scopeOf,
  withWrappers,
} from "./syntax";

/** Whether nothing receives the value of `node`. `void` does not count: it says that the drop is meant. */
export function isDropped(node: ts.Node, context: RuleContext): boolean {
  const { parent } = node;
  if (ts.isExpressionStatement(parent)) return true;
  if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)) return isDropped(parent, context);
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && isDropped(parent, context);
  if (ts.isBinaryExpression(parent))
    return isShortCircuit(parent) && parent.right === node && isDropped(parent, context);
  if (!ts.isArrowFunction(parent) || hasModifier(parent, ts.ModifierFlags.Async)) return false;
  return isForEachCallback(parent, context);
}

/** As `isDropped`, whether or not it is awaited first. */
export function isStatement(node: ts.Node, context: RuleContext): boolean {
  return isDropped(ts.isAwaitExpression(node.parent) ? node.parent : node, context);
}

export function voidAround(node: ts.Expression): ts.VoidExpression | undefined {
  const { parent } = withWrappers(node);
  return ts.isVoidExpression(parent) ? parent : undefined;
}

/** The inline function whose result `node` is. */
export function callbackGiving(node: ts.Node): ts.ArrowFunction | ts.FunctionExpression | undefined {
  const fn = ts.isReturnStatement(node.parent) ? scopeOf(node) : node.parent;
  return isInlineFunction(fn) ? fn : undefined;
}

/** Whether `node` is the result of a callback that is declared to give none, as in `tap(() => …)`. */
export function isIgnoredResult(node: ts.Node, { checker }: RuleContext): boolean {
  const callback = callbackGiving(node);
  const expected = callback && checker.getContextualType(callback);
  const signatures = expected ? unionMembers(expected).flatMap((type) => type.getCallSignatures()) : [];
  return signatures.length > 0 && signatures.every((each) => each.getReturnType().flags & ts.TypeFlags.Void);
}

function isForEachCallback({ parent }: ts.Node, context: RuleContext): boolean {
  return (
    isMethodCall(parent) && parent.expression.name.text === "forEach" && builtInName(parent, context) !== undefined
  );
}

const TEST_FILE = /\.(test|spec|tst)(-d)?\.[cm]?[jt]sx?$|\/(type-tests|__tests__)\//;
const TEST = /^((Deno|t)\.)?([fx]?it|test|specify)\b/;
const TEST_HOOK = /^(\w+\.)?(before|after)(Each|All)?$/;
const THROW_CATCHER = /^(expect|assert|attempt|fails?|try)|throw|rejects/i;

/**
 * Whether `node` is there to be looked at: to see it compile or fail to, throw, or leave its receiver unchanged.
 * A test's set-up is there to work, so it does not count.
 */
export function isExperiment(node: ts.Node): boolean {
  const statement = ts.findAncestor(node, ts.isExpressionStatement);
  if (statement && EXPECT_ERROR.test(statement.getFullText())) return true;
  for (let at = node.parent; at; at = at.parent) {
    if (!isInlineFunction(at) || !ts.isCallExpression(at.parent)) continue;
    const callee = at.parent.expression.getText();
    if (TEST_HOOK.test(callee)) return false;
    if (TEST.test(callee)) return true;
  }
  return TEST_FILE.test(node.getSourceFile().fileName);
}

/** Whether the code around `node` is surely set up to see it throw, as in `expect(() => { … }).toThrow()`. */
export function expectsThrow(node: ts.Node): boolean {
  const statement = ts.findAncestor(node, ts.isExpressionStatement);
  if (!statement) return false;
  const call = callTaking(statement);
  const callee = call && (isMethodCall(call) ? call.expression.name : call.expression);
  return /\/\/\s*@throws\b/.test(statement.getFullText()) || THROW_CATCHER.test(callee?.getText() ?? "");
}

/** Whether a step that is known to check its input may be called for that: in a `try`, or at the end of a callback. */
export function mayAwaitThrow(node: ts.Node, context: RuleContext): boolean {
  const statement = ts.findAncestor(node, ts.isExpressionStatement);
  if (!statement) return false;
  if (expectsThrow(node) || tryAround(statement)) return true;
  return callTaking(statement) !== undefined && !isForEachCallback(statement.parent.parent, context);
}

/** Whether a `try` only tests the chain: it does nothing more with what the chain starts from, except return it. */
export function isTriedOut(chain: ts.Expression, context: RuleContext): boolean {
  const statement = ts.findAncestor(chain, ts.isExpressionStatement);
  const block = statement && tryAround(statement);
  if (!block) return false;
  const variable = declarationOf(chainStart(chain), context);
  const later = variable
    ? referencesTo(variable, context).filter((at) => contains(block, at) && at.pos >= chain.end)
    : [];
  return later.every(({ parent }) => ts.isReturnStatement(parent));
}

function tryAround({ parent: block }: ts.Statement): ts.Block | undefined {
  return ts.isBlock(block) && ts.isTryStatement(block.parent) && block.parent.tryBlock === block ? block : undefined;
}

/** The call that is given the callback which `statement` ends. */
function callTaking(statement: ts.Statement): ts.CallExpression | undefined {
  const block = statement.parent;
  if (!ts.isBlock(block) || block.statements.at(-1) !== statement || !ts.isFunctionLike(block.parent)) return undefined;
  return ts.isCallExpression(block.parent.parent) ? block.parent.parent : undefined;
}
