import ts from "typescript";
import { isAmong } from "../../libraries/names";
import type { Replacement } from "../../libraries/types";
import { isExperiment } from "./lookups/dropped";
import { replace } from "./lookups/edits";
import { choicesAround, repeaterOf } from "./lookups/flow";
import { historyOf, isUsedIn } from "./lookups/history";
import { knownOf, namedInFacts } from "./lookups/libraries";
import { constantNamedBy, declarationOf } from "./lookups/reader-code";
import { calleeName, chainStart, descendants, isMethodCall, linksOf, type MethodCall } from "./lookups/syntax";
import { typeOf } from "./lookups/type-of";
import { lineOf } from "./lookups/wording";
import type { Rule, RuleContext } from "./rule";

const replacingSteps = namedInFacts(({ replaces = [] }) => replaces.map(({ step }) => step));

export const overwrittenStep: Rule = {
  name: "overwritten-step",
  description: "A step that replaces an earlier one, such as a second where()",
  fixes: "behaviour",
  level: "warn",
  kinds: [ts.SyntaxKind.CallExpression],
  check(node, context) {
    // With no argument, it is there to clear.
    if (!isMethodCall(node) || node.arguments.length === 0) return undefined;
    const { name, expression: receiver } = node.expression;
    if (!replacingSteps(context).has(name.text)) return undefined;
    const fact = knownOf(receiver, context)?.replaces?.find(({ step }) => step === name.text);
    if (!fact || isExperiment(node) || isChosenOver(fact.instead, node)) return undefined;

    const lost = lostStep(node, fact, context);
    if (!lost && (fact.overridable || !replacesItself(node, context))) return undefined;
    const what = lost
      ? `the ${calleeName(lost)}() on ${lineOf(lost.expression.name, node)}`
      : "that of the turn before";
    const isMethod = typeOf(receiver, context).getProperty(fact.instead) !== undefined;
    return {
      node: name,
      message: `This ${name.text}() replaces ${what}, which is lost. To keep both, write ${fact.instead}${isMethod ? "()" : ""}.`,
      fix: isMethod ? { title: `Change to ${fact.instead}()`, edits: [replace(name, fact.instead)] } : undefined,
    };
  },
};

/** The latest step that `call` throws away before anything has used it. */
function lostStep(call: MethodCall, fact: Replacement, context: RuleContext): MethodCall | undefined {
  const { step, instead, drops = [step, instead], overridable } = fact;
  const receiver = call.expression.expression;
  const events = historyOf(receiver, true, context);
  const unused = events.slice(events.findLastIndex(({ use }) => use) + 1).flatMap((event) => event.step ?? []);
  const dropped = unused.filter((earlier) => isAmong(calleeName(earlier), drops));
  // What an earlier step of this kind threw away is that step's doing.
  const since = dropped.findLastIndex((earlier) => calleeName(earlier) === step);
  return dropped
    .slice(Math.max(since, 0))
    .findLast(
      (earlier) => (!overridable || linksOf(receiver).includes(earlier)) && !isRestated(earlier, call, context),
    );
}

/** Whether the later step says again what the earlier did, as `where(and(mine, paid))` does after `where(mine)`. */
function isRestated({ arguments: [given] }: MethodCall, later: MethodCall, context: RuleContext): boolean {
  const bare = (node: ts.Node): string =>
    ` ${
      node
        .getText()
        .match(/[\w$]+|[^\s"'`,]/g)
        ?.join(" ") ?? ""
    } `;
  // A filter that lets everything through loses nothing.
  if (!given || /^ (1 = 1|true|undefined|\[ \]|\{ \}) $/i.test(bare(given))) return true;
  const constants = descendants(later.arguments[0]!, ts.isIdentifier).flatMap(
    (name) => constantNamedBy(name, context)?.initializer ?? [],
  );
  const said = [...later.arguments, ...constants].map(bare).join();
  const parts = ts.isCallExpression(given) && calleeName(given) === "and" ? given.arguments : [given];
  return parts.every((part) => said.includes(bare(part)));
}

/** `if (isFirst) query.where(…); else query.andWhere(…)` shows that the writer knows. */
function isChosenOver(instead: string, call: MethodCall): boolean {
  const [choice] = choicesAround(call, call.getSourceFile());
  if (!choice) return false;
  const [one, other] = ts.isIfStatement(choice)
    ? [choice.thenStatement, choice.elseStatement]
    : ts.isConditionalExpression(choice)
      ? [choice.whenTrue, choice.whenFalse]
      : [];
  const otherArm = one && call.end <= one.end ? other : one;
  return !!otherArm && descendants(otherArm, isMethodCall).some((link) => calleeName(link) === instead);
}

/** Whether every turn of a loop calls the step on one builder, and none uses that builder. */
function replacesItself(call: MethodCall, context: RuleContext): boolean {
  const start = chainStart(call);
  const variable = ts.isIdentifier(start) ? declarationOf(start, context) : undefined;
  const loop = variable && repeaterOf(call, variable);
  if (!loop || (ts.isFunctionLike(loop) && !ts.isCallExpression(loop.parent))) return false;
  return choicesAround(call, loop).length === 0 && !isUsedIn(loop, variable, context);
}
