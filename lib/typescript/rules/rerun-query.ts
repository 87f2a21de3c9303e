import ts from "typescript";
import { isExperiment } from "./lookups/dropped";
import { insertAfter } from "./lookups/edits";
import { repeaterOf } from "./lookups/flow";
import { historyOf } from "./lookups/history";
import { knownOf, libraryStep, namedInFacts } from "./lookups/libraries";
import { assignmentsTo, declarationOf } from "./lookups/reader-code";
import {
  calleeName,
  chainStart,
  contains,
  hasBody,
  hasModifier,
  isMethodCall,
  linksOf,
  nextLink,
  scopeOf,
  withWrappers,
} from "./lookups/syntax";
import { lineOf } from "./lookups/wording";
import { reusedBuilder } from "./reused-builder";
import type { Finding, Rule, RuleContext } from "./rule";

const { AwaitExpression, ReturnStatement, CallExpression, ArrayLiteralExpression } = ts.SyntaxKind;
const singleRuns = namedInFacts(({ runsOnce = [] }) => runsOnce);

export const rerunQuery: Rule = {
  name: "rerun-query",
  description: "A query that is run twice, where its library throws at the second run",
  fixes: "behaviour",
  level: "warn",
  kinds: [AwaitExpression, ReturnStatement, CallExpression, ArrayLiteralExpression],
  check(node, context) {
    if (singleRuns(context).size === 0) return undefined;
    if (ts.isCallExpression(node))
      return isMethodCall(node) ? secondRun(node.expression.expression, context) : undefined;
    return ts.forEachChild(node, (child) => secondRun(child as ts.Expression, context));
  },
};

function secondRun(query: ts.Expression, context: RuleContext): Finding | undefined {
  const way = wayOf(query);
  if (!singleRuns(context).has(way)) return undefined;
  // A query that is made on the spot has no past.
  const start = chainStart(query);
  if (!ts.isIdentifier(start) && !ts.isPropertyAccessExpression(start)) return undefined;
  const links = linksOf(query);
  if (!links.every((link) => libraryStep(link, context)?.effect === "mutate")) return undefined;
  const { runsOnce, clone, library } = knownOf(start, context) ?? {};
  if (!runsOnce?.includes(way)) return undefined;

  const first = historyOf(start, false, context).find(({ use }) => use && runsOnce.includes(wayOf(use)))?.use;
  if (!first && !isInLoop(start, context)) return undefined;
  if (isExperiment(query) || (links[0] && reusedBuilder.check(links[0], context))) return undefined;
  return {
    node: query,
    message:
      `${start.getText()} has already been run, ${first ? `on ${lineOf(first, query)}` : "in the turn before"}, and ` +
      `${library!.title} throws when a query is run again. ${clone ? `Run a ${clone}() of it` : "Make a new one"}.`,
    fix: clone ? { title: `Add ${clone}()`, edits: [insertAfter(start, `.${clone}()`)] } : undefined,
  };
}

/** What is done with a value at once: the name of a method, or "await", as an async function and Promise.all() do too. */
function wayOf(value: ts.Expression): string {
  const whole = withWrappers(value);
  const { parent } = whole;
  const fn = ts.isReturnStatement(parent) && scopeOf(parent);
  const list = ts.isArrayLiteralExpression(parent) && parent.parent;
  const isAwaited =
    ts.isAwaitExpression(parent) ||
    (fn && hasBody(fn) && hasModifier(fn, ts.ModifierFlags.Async)) ||
    (list && isMethodCall(list) && list.expression.expression.getText() === "Promise");
  const link = nextLink(whole);
  return isAwaited ? "await" : link ? calleeName(link) : "";
}

function isInLoop(start: ts.Expression, context: RuleContext): boolean {
  const variable = ts.isIdentifier(start) ? declarationOf(start, context) : undefined;
  const loop = variable && repeaterOf(start, variable);
  if (!loop || !ts.isIterationStatement(loop, false)) return false;
  return !assignmentsTo(variable, context).some((assignment) => contains(loop, assignment));
}
