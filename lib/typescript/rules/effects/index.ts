/**
 * Follows the reader's code without running it, to learn whether it changes anything that existed before. It takes
 * every branch, tracks only which objects are new, and gives up at the first effect or unknown call.
 */
import ts from "typescript";
import { builtInName } from "../lookups/external";
import { isMethodCall, type MethodCall, unwrap } from "../lookups/syntax";
import type { RuleContext } from "../rule";
import { COPYING_STEPS } from "./built-ins";
import { callMethod } from "./calls";
import { evaluate } from "./expressions";
import { SPREAD } from "./statements";
import { EXISTING, type Frame, RECEIVER, type Simulation, Unsure, type Value } from "./values";

// Rules run on every keystroke.
const MAX_STEPS = 5_000;

function startFrame(context: RuleContext): Frame {
  const run: Simulation = { context, evaluate, depth: 0, stepsLeft: MAX_STEPS, active: new Set(), mayThrow: false };
  return { run, self: EXISTING, variables: new Map(), returned: [] };
}

function unlessUnsure<T>(body: () => T): T | undefined {
  try {
    return body();
  } catch (error) {
    if (error instanceof Unsure) return undefined;
    throw error;
  }
}

/** What an argument does on its way in is not the step's doing, so it does not count as an effect. */
function argumentsOf(call: MethodCall, context: RuleContext): Value[] {
  return call.arguments.map((argument) => {
    if (ts.isSpreadElement(argument)) return SPREAD;
    const value = unlessUnsure(() => evaluate(argument, startFrame(context)));
    return value?.kind === "function" || value?.kind === "class" ? value : EXISTING;
  });
}

/** Defined when the call surely does nothing but return a new object, or check its input and throw. */
export function copyingCall(call: MethodCall, context: RuleContext): { mayThrow: boolean } | undefined {
  const builtIn = builtInName(call, context);
  if (builtIn && !COPYING_STEPS.has(builtIn)) return undefined;
  const { run } = startFrame(context);
  const result = unlessUnsure(() => callMethod(call, RECEIVER, argumentsOf(call, context), run));
  return result?.kind === "fresh" || result?.kind === "sometimes-fresh" ? { mayThrow: run.mayThrow } : undefined;
}

/**
 * Defined when the chains, run in order, only build a new object that nothing else holds.
 * They may start from `variable`, if its initialiser makes that object.
 */
export function isolatedChains(
  chains: ts.Expression[],
  context: RuleContext,
  variable?: ts.VariableDeclaration,
): { mayThrow: boolean } | undefined {
  const frame = startFrame(context);
  const follow = (expression: ts.Expression): Value => {
    const node = unwrap(expression);
    if (!isMethodCall(node)) return evaluate(node, frame);
    return callMethod(node, follow(node.expression.expression), argumentsOf(node, context), frame.run);
  };
  const results = unlessUnsure(() => {
    if (variable?.initializer) frame.variables.set(variable, { value: follow(variable.initializer), depth: 0 });
    return chains.map(follow);
  });
  return results?.at(-1)?.kind === "fresh" ? { mayThrow: frame.run.mayThrow } : undefined;
}
