import ts from "typescript";
import { awaitsThrow, isDropped } from "./lookups/dropped";
import { insertBefore } from "./lookups/edits";
import { declarationOf, referencesTo } from "./lookups/reader-code";
import { chainEnd, chainStart, hasModifier, isMethodCall, scopeOf } from "./lookups/syntax";
import { continuesStoredBuilder, isLazyBuilder } from "./lookups/thenables";
import { shortTypeName } from "./lookups/type-names";
import { copyingCall, isolatedChains } from "./effects";
import type { Rule, RuleContext } from "./rule";

export const unawaitedChain: Rule = {
  name: "unawaited-chain",
  check(node, context) {
    if (!ts.isCallExpression(node) || !isDropped(node, context)) return undefined;
    const type = context.checker.getTypeAtLocation(node);
    if (!isLazyBuilder(type, context)) return undefined;
    // A copy that should have been assigned is reported as a discarded result.
    if (isMethodCall(node) && continuesStoredBuilder(node, context) && copyingCall(node, context)) return undefined;

    const lost = isolatedChains([node], context) ?? lastUseOfVariable(node, context);
    if (!lost || (lost.mayThrow && awaitsThrow(node, context))) return undefined;

    const name = isMethodCall(node) ? node.expression.name.text : node.expression.getText();
    const canAwait = allowsAwait(node) && context.checker.getAwaitedType(type) !== undefined;
    return {
      node,
      message:
        `${name}() returns a lazy ${shortTypeName(type, context)}, which runs only when it is awaited. ` +
        "Nothing awaits this chain, so it never runs.",
      fix: canAwait ? { title: "Add await", edits: [insertBefore(node, "await ")] } : undefined,
    };
  },
};

function allowsAwait(node: ts.Node): boolean {
  const scope = scopeOf(node);
  if (ts.isFunctionLike(scope)) return hasModifier(scope, ts.ModifierFlags.Async);
  return ts.isSourceFile(scope) && !ts.findAncestor(node, ts.isModuleBlock);
}

/** Steps queued on a builder in a variable are lost too, if no later code can await that builder. */
function lastUseOfVariable(chain: ts.CallExpression, context: RuleContext): { mayThrow: boolean } | undefined {
  const start = chainStart(chain);
  const variable = ts.isIdentifier(start) ? declarationOf(start, context) : undefined;
  if (!variable || !ts.isVariableDeclaration(variable) || hasModifier(variable, ts.ModifierFlags.Export))
    return undefined;
  if (variable.getSourceFile() !== chain.getSourceFile()) return undefined;
  // `using` calls a method at the end of the block, and that may run the queue.
  if (ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Using) return undefined;

  // In a loop, or a function that may be called again, code above the chain can run after it.
  const outermostRepeat = repeatsAround(chain, variable).at(-1) ?? chain;
  const earlier: ts.Expression[] = [];
  for (const use of referencesTo(variable, context)) {
    if (use === start || readsData(use, context)) continue;
    if (!ts.isIdentifier(use) || use.pos >= outermostRepeat.pos || scopeOf(use) !== scopeOf(chain)) return undefined;
    const end = chainEnd(use);
    if (ts.isExpressionStatement(end.parent)) earlier.push(end);
    else if (!ts.isAwaitExpression(end.parent) || !ts.isExpressionStatement(end.parent.parent)) return undefined;
  }
  return isolatedChains([...earlier, chain], context, variable);
}

function repeatsAround(node: ts.Node, variable: ts.Node): ts.Node[] {
  const { parent } = node;
  if (parent.pos <= variable.pos && variable.end <= parent.end) return [];
  const repeats = ts.isIterationStatement(parent, false) || ts.isFunctionLike(parent);
  return [...(repeats ? [parent] : []), ...repeatsAround(parent, variable)];
}

/** Reading a number, a string or a list of them cannot start the builder. */
function readsData({ parent }: ts.Node, { checker }: RuleContext): boolean {
  if (!ts.isPropertyAccessExpression(parent)) return false;
  const symbol = checker.getSymbolAtLocation(parent);
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Property)) return false;
  const type = checker.getTypeAtLocation(parent);
  const { StringLike, NumberLike, BooleanLike } = ts.TypeFlags;
  return ((type.getNumberIndexType() ?? type).flags & (StringLike | NumberLike | BooleanLike)) !== 0;
}
