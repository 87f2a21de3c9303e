/**
 * Follows the reader's code without running it, to learn whether it changes anything that existed before. It takes
 * every branch, tracks only which objects are new, and gives up at the first effect or unknown call.
 */
import ts from "typescript";
import { builtInName, COPYING_STEPS } from "../lookups/external";
import { isMethodCall, type MethodCall, unwrap } from "../lookups/syntax";
import { typeOf } from "../lookups/type-of";
import type { RuleContext } from "../rule";
import { callMethod } from "./calls";
import { evaluateArgument } from "./conditions";
import { evaluate } from "./expressions";
import { makesLazyValue } from "./libraries";
import { SPREAD } from "./statements";
import {
  EXISTING,
  type Frame,
  fresh,
  isOff,
  type Outcome,
  RECEIVER,
  type Simulation,
  UNSURE,
  type Value,
} from "./values";

// Rules run on every keystroke.
const MAX_STEPS = 5_000;

function startFrame(context: RuleContext): Frame {
  const outcome = { mayThrow: false };
  const run: Simulation = { context, evaluate, depth: 0, stepsLeft: MAX_STEPS, active: [], outcome };
  return { run, self: EXISTING, variables: new Map(), returned: [] };
}

function unlessUnsure<T>(body: () => T): T | undefined {
  try {
    return body();
  } catch (error) {
    if (error === UNSURE) return undefined;
    throw error;
  }
}

/** What an argument does on its way in is not the step's doing, so it does not count as an effect. */
function argumentsOf(call: ts.CallExpression, context: RuleContext): Value[] {
  return call.arguments.map((argument) => {
    if (ts.isSpreadElement(argument)) return SPREAD;
    const value = unlessUnsure(() => evaluateArgument(argument, startFrame(context)));
    return value && (value.kind === "function" || value.kind === "class" || isOff(value)) ? value : EXISTING;
  });
}

/** Defined when the call surely does nothing but return a new object, or check its input and throw. */
export function copyingCall(call: MethodCall, context: RuleContext): Outcome | undefined {
  const builtIn = builtInName(call, context);
  if (builtIn && !COPYING_STEPS.has(builtIn)) return undefined;
  const { run } = startFrame(context);
  run.receiverType = typeOf(call.expression.expression, context);
  const result = unlessUnsure(() => callMethod(call, RECEIVER, argumentsOf(call, context), run));
  return result?.kind === "fresh" || result?.kind === "sometimes-fresh" ? run.outcome : undefined;
}

/**
 * Defined when the chains, run in order, only build a new object that nothing else holds.
 * They may start from `variable`, if its initialiser makes that object.
 */
export function isolatedChains(
  chains: ts.Expression[],
  context: RuleContext,
  variable?: ts.VariableDeclaration,
): Outcome | undefined {
  const frame = startFrame(context);
  const follow = (expression: ts.Expression): Value => {
    const node = unwrap(expression);
    // What a library makes is new, however the program came by the connection.
    if (makesLazyValue(node, context)) return fresh(frame.run);
    if (!isMethodCall(node)) return evaluate(node, frame);
    return callMethod(node, follow(node.expression.expression), argumentsOf(node, context), frame.run);
  };
  const results = unlessUnsure(() => {
    if (variable?.initializer) frame.variables.set(variable, { value: follow(variable.initializer), depth: 0 });
    return chains.map(follow);
  });
  return results?.at(-1)?.kind === "fresh" ? frame.run.outcome : undefined;
}
