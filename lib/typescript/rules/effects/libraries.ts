import ts from "typescript";
import { mayBeDraft } from "../lookups/drafts";
import { describesStep, libraryStep, madeByLibrary } from "../lookups/libraries";
import { isMethodCall } from "../lookups/syntax";
import type { RuleContext } from "../rule";
import { runCallbacks } from "./built-ins";
import { EXISTING, fresh, giveUp, mustBeFresh, type Simulation, type Value } from "./values";

/** Only declarations are at hand for a package, so its facts say what a call does. Undefined if they do not. */
export function callLibrary(call: ts.CallExpression, target: Value, args: Value[], run: Simulation): Value | undefined {
  const { context } = run;
  const step = isMethodCall(call) ? libraryStep(call, context) : undefined;
  const known = step?.known ?? madeByLibrary(call, context);
  if (!known) return describesStep(call, context) ? EXISTING : undefined;
  if (step?.effect === "mutate") return mustBeFresh(target);

  const { drafts = [], callsBack } = known;
  if (step && isMethodCall(call) && drafts.length > 0) {
    if (mayBeDraft(call.expression.expression, drafts, context)) giveUp();
    // Its callback is there to change the draft, which is lost with the result.
    if (drafts.includes(call.expression.name.text)) return fresh(run);
  }
  if (callsBack) runCallbacks(call, args, run);
  return fresh(run);
}

/** Whether `node` gives a new lazy value, whatever came before it in the chain. */
export function makesLazyValue(node: ts.Expression, context: RuleContext): boolean {
  const step = isMethodCall(node) ? libraryStep(node, context) : undefined;
  if (step) return step.effect === "copy" && !step.known.callsBack && !step.known.drafts;
  return madeByLibrary(node, context)?.runBy !== undefined;
}
