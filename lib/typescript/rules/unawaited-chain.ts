import ts from "typescript";
import {
  callbackGiving,
  expectsThrow,
  isExperiment,
  isIgnoredResult,
  isStatement,
  mayAwaitThrow,
  voidAround,
} from "./lookups/dropped";
import { insertAfter, insertBefore } from "./lookups/edits";
import { type Known, knownOfType, libraryStep } from "./lookups/libraries";
import { declarationOf, referencesTo } from "./lookups/reader-code";
import { isUnsentRequest } from "./lookups/requests";
import { calleeName, chainEnd, chainStart, hasModifier, isMethodCall, linksOf, scopeOf } from "./lookups/syntax";
import {
  continuesLibraryValue,
  continuesStoredBuilder,
  isLazyBuilder,
  isThenable,
  resultsOf,
  wayToRun,
  whatRuns,
} from "./lookups/thenables";
import { shortTypeName } from "./lookups/wording";
import { typeOf } from "./lookups/type-of";
import { copyingCall, isolatedChains } from "./effects";
import type { Outcome } from "./effects/values";
import type { Finding, Rule, RuleContext } from "./rule";

type Chain = ts.CallExpression | ts.TaggedTemplateExpression;

export const unawaitedChain: Rule = {
  name: "unawaited-chain",
  description: "A lazy chain that is never run",
  fixes: "behaviour",
  kinds: [ts.SyntaxKind.CallExpression, ts.SyntaxKind.TaggedTemplateExpression],
  check(node, context) {
    if (!ts.isCallExpression(node) && !ts.isTaggedTemplateExpression(node)) return undefined;
    const isPlain = isStatement(node, context);
    if (!isPlain && !voidAround(node) && !callbackGiving(node)) return undefined;
    const type = typeOf(node, context);
    if (!(type.flags & (ts.TypeFlags.StructuredType | ts.TypeFlags.TypeParameter))) return undefined;
    const known = knownOfType(type, context);
    const finding = known?.runBy ? libraryChain(node, type, known, context) : isPlain && ownChain(node, type, context);
    return finding && !isExperiment(node) ? finding : undefined;
  },
};

function ownChain(node: Chain, type: ts.Type, context: RuleContext): Finding | undefined {
  if (ts.isAwaitExpression(node.parent) || !isLazyBuilder(type, context)) return undefined;
  // A copy that should have been assigned is reported as a discarded result.
  if (isMethodCall(node) && continuesStoredBuilder(node, context) && copyingCall(node, context)) return undefined;
  const lost = isolatedChains([node], context) ?? lastUseOfVariable(node, context);
  if (!lost || (lost.mayThrow && mayAwaitThrow(node, context))) return undefined;
  return {
    node,
    message:
      `${calleeName(node)}() returns a lazy ${shortTypeName(type, context)}, which runs only when it is awaited. ` +
      "Nothing awaits this chain, so it never runs.",
    fix: addAwait(node, type, context),
  };
}

function libraryChain(node: Chain, type: ts.Type, known: Known, context: RuleContext): Finding | undefined {
  const awaited = ts.isAwaitExpression(node.parent);
  if (awaited && (known.runBy?.includes("await") || isThenable(type, context))) return undefined;
  if (expectsThrow(node) || isGivenCallback(node, context)) return undefined;
  const copies = isMethodCall(node) && libraryStep(node, context)?.effect === "copy";
  if (copies && !awaited && continuesLibraryValue(node, context)) return undefined;

  const way = wayToRun(type, known, context);
  const givesPromise = way === "await" || resultsOf(type, way, context).some((result) => isThenable(result, context));
  const voided = voidAround(node);
  // Before a query or a request, `void` means "do not wait for it". Before anything else, it says that the drop is meant.
  const isDropped = isStatement(node, context) || (voided && givesPromise);
  const isNew = isDropped && (isolatedChains([node], context) ?? lastUseOfVariable(node, context));
  const isUnsent = (isDropped || voided || isIgnoredResult(node, context)) && isUnsentRequest(node, context);
  if (!isNew && !isUnsent) return undefined;
  const notEnough = awaited ? " Awaiting it is not enough." : voided ? " void does not start it." : "";
  return {
    node,
    message:
      `This ${known.library.title} chain is never run. ${calleeName(node)}() only describes the work, which starts ` +
      `when ${whatRuns(way)}.${notEnough}`,
    fix:
      way === "await" && !voided
        ? addAwait(node, type, context)
        : addRunningCall(node, type, way === "await" ? "then" : way, context),
    formerRule: copies ? "discarded-result" : undefined,
  };
}

/** Older libraries run a query at once when they are given an `(error, result)` callback. */
function isGivenCallback(chain: Chain, context: RuleContext): boolean {
  const { checker } = context;
  return linksOf(chain).some((link) => {
    const last = link.arguments.at(-1);
    const expected = last && typeOf(last, context).getCallSignatures().length > 0 && checker.getContextualType(last);
    const [signature] = expected ? checker.getNonNullableType(expected).getCallSignatures() : [];
    return /^err(or)?$/.test(signature?.parameters[0]?.name ?? "");
  });
}

function addAwait(node: Chain, type: ts.Type, context: RuleContext): Finding["fix"] {
  const canAwait = allowsAwait(node, context) && context.checker.getAwaitedType(type) !== undefined;
  return canAwait ? { title: "Add await", edits: [insertBefore(node, "await ")] } : undefined;
}

function addRunningCall(node: Chain, type: ts.Type, name: string, context: RuleContext): Finding["fix"] {
  const { checker } = context;
  const method = type.getProperty(name);
  const takesNothing = ({ declaration, thisParameter }: ts.Signature): boolean =>
    !thisParameter &&
    declaration !== undefined &&
    [...declaration.parameters].every((at) => ts.isParameter(at) && checker.isOptionalParameter(at));
  const signature = method && checker.getTypeOfSymbol(method).getCallSignatures().find(takesNothing);
  if (!signature) return undefined;
  const call = insertAfter(node, `.${name}()`);
  if (ts.isAwaitExpression(node.parent) || voidAround(node) || !isThenable(signature.getReturnType(), context))
    return { title: `Add ${name}()`, edits: [call] };
  return allowsAwait(node, context)
    ? { title: `Add await and ${name}()`, edits: [insertBefore(node, "await "), call] }
    : undefined;
}

function allowsAwait(node: ts.Node, { program }: RuleContext): boolean {
  const scope = scopeOf(node);
  if (ts.isFunctionLike(scope)) return hasModifier(scope, ts.ModifierFlags.Async);
  if (!ts.isSourceFile(scope) || !ts.isExternalModule(scope) || ts.findAncestor(node, ts.isModuleBlock)) return false;
  const { module = ts.ModuleKind.None, target = ts.ScriptTarget.ES5 } = program.getCompilerOptions();
  const isForNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  const isEsModule = isForNode ? scope.impliedNodeFormat === ts.ModuleKind.ESNext : module >= ts.ModuleKind.ES2022;
  return isEsModule && !/\.c[jt]s$/.test(scope.fileName) && (isForNode || target >= ts.ScriptTarget.ES2017);
}

/** Steps queued on a builder in a variable are lost too, if no later code can await that builder. */
function lastUseOfVariable(chain: Chain, context: RuleContext): Outcome | undefined {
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
function readsData({ parent }: ts.Node, context: RuleContext): boolean {
  if (!ts.isPropertyAccessExpression(parent)) return false;
  const symbol = context.checker.getSymbolAtLocation(parent);
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Property)) return false;
  const type = typeOf(parent, context);
  const { StringLike, NumberLike, BooleanLike } = ts.TypeFlags;
  return ((type.getNumberIndexType() ?? type).flags & (StringLike | NumberLike | BooleanLike)) !== 0;
}
