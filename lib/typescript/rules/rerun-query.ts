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
import type { Rule, RuleContext } from "./rule";

const singleRuns = namedInFacts(({ runsOnce = [] }) => runsOnce);

export const rerunQuery: Rule = {
  name: "rerun-query",
  description: "A query that is run twice, where its library throws at the second run",
  fixes: "behaviour",
  level: "warn",
  kinds: [ts.SyntaxKind.AwaitExpression, ts.SyntaxKind.ReturnStatement, ts.SyntaxKind.CallExpression],
  check(node, context) {
    const query = isMethodCall(node)
      ? node.expression.expression
      : !ts.isCallExpression(node) && (node as ts.ReturnStatement).expression;
    const way = query && wayOf(query);
    if (!query || !way || !singleRuns(undefined, context).has(way) || (ts.isCallExpression(node) && way === "await"))
      return undefined;
    // A query that is made on the spot has no past.
    const start = chainStart(query);
    if (!ts.isIdentifier(start) && !ts.isPropertyAccessExpression(start)) return undefined;
    const known = knownOf(query, context);
    const links = linksOf(query);
    if (!known?.runsOnce?.includes(way) || knownOf(start, context) !== known) return undefined;
    if (!links.every((link) => libraryStep(link, context)?.effect === "mutate")) return undefined;

    const first = historyOf(start, false, context).find(
      ({ use }) => use && known.runsOnce!.includes(wayOf(use) ?? ""),
    )?.use;
    if (!first && !isInLoop(start, context)) return undefined;
    if (isExperiment(node) || (links[0] && reusedBuilder.check(links[0], context))) return undefined;
    const { clone, library } = known;
    return {
      node: query,
      message:
        `${start.getText()} has already been run, ${first ? `on ${lineOf(first, node)}` : "in the turn before"}, and ` +
        `${library.title} throws when a query is run again. ${clone ? `Run a ${clone}() of it` : "Make a new one"}.`,
      fix: clone ? { title: `Add ${clone}()`, edits: [insertAfter(start, `.${clone}()`)] } : undefined,
    };
  },
};

/** What is done with a value at once: "await", which an async function does to its result too, or a method's name. */
function wayOf(value: ts.Expression): string | undefined {
  const whole = withWrappers(value);
  const fn = ts.isReturnStatement(whole.parent) && scopeOf(whole);
  if (ts.isAwaitExpression(whole.parent) || (fn && hasBody(fn) && hasModifier(fn, ts.ModifierFlags.Async)))
    return "await";
  const link = nextLink(whole);
  return link && calleeName(link);
}

function isInLoop(start: ts.Expression, context: RuleContext): boolean {
  const variable = ts.isIdentifier(start) ? declarationOf(start, context) : undefined;
  const loop = variable && repeaterOf(start, variable);
  if (!loop || !ts.isIterationStatement(loop, false)) return false;
  return !assignmentsTo(variable, context).some((assignment) => contains(loop, assignment));
}
