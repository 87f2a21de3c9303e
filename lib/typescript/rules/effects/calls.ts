import ts from "typescript";
import { builtInName } from "../lookups/external";
import { allMethods, calledMembers, implementationsOf, type Method } from "../lookups/methods";
import { isMethodCall, type MethodCall } from "../lookups/syntax";
import { callBuiltIn } from "./built-ins";
import { evaluateArgument } from "./conditions";
import { construct } from "./construct";
import { callLibrary } from "./libraries";
import { callValue, invoke, iterate, SPREAD } from "./statements";
import { anyOf, EXISTING, type Frame, giveUp, inBranch, readField, type Simulation, type Value } from "./values";

export function evaluateNew(node: ts.NewExpression, frame: Frame): Value {
  const { run } = frame;
  const callee = run.evaluate(node.expression, frame);
  const args = evaluateArguments(node, frame);
  const builtIn = callee.kind === "class" ? undefined : builtInName(node, run.context);
  return builtIn ? callBuiltIn(builtIn, node, EXISTING, args, run) : construct(callee, args, run);
}

export function evaluateCall(node: ts.CallExpression, frame: Frame): Value {
  const { run } = frame;
  if (node.expression.kind === ts.SyntaxKind.SuperKeyword) {
    (frame.callSuper ?? giveUp)(evaluateArguments(node, frame));
    return EXISTING;
  }
  if (isMethodCall(node)) {
    const target = run.evaluate(node.expression.expression, frame);
    return callMethod(node, target, evaluateArguments(node, frame), run);
  }
  const callee = run.evaluate(node.expression, frame);
  const args = evaluateArguments(node, frame);
  return callExternal(node, EXISTING, args, run) ?? callValue(callee, EXISTING, args, run);
}

export function callMethod(call: MethodCall, target: Value, args: Value[], run: Simulation): Value {
  const { context } = run;
  const { name, expression: receiver } = call.expression;
  const field = readField(target, name.text, run);
  if (field.kind === "function") return callValue(field, target, args, run);
  if (target.kind === "function" && name.text === "call")
    return callValue(target, args[0] ?? EXISTING, args.slice(1), run);

  const external = callExternal(call, target, args, run);
  if (external) return external;
  const members = calledMembers(call, context);
  const find = receiver.kind === ts.SyntaxKind.SuperKeyword ? allMethods : implementationsOf;
  const methods = find(members, context) ?? giveUp();
  // Calling what a getter returns is not running the getter.
  if (methods.some(({ fn }) => ts.isGetAccessor(fn))) giveUp();
  return callAnyOf(methods, target, args, run);
}

export function callAnyOf(methods: Method[], target: Value, args: Value[], run: Simulation): Value {
  const callOne = (method: Method): Value => {
    // An arrow function in a field stays bound to the object that it was copied from.
    const isBoundElsewhere = ts.isArrowFunction(method.fn) && target.kind === "fresh";
    return invoke(method.fn, isBoundElsewhere ? EXISTING : target, args, run);
  };
  return anyOf(methods.length > 1 ? inBranch(run, () => methods.map(callOne)) : methods.map(callOne));
}

function callExternal(call: ts.CallExpression, target: Value, args: Value[], run: Simulation): Value | undefined {
  const isOnCollection = target.kind === "fresh" && target.collection && isMethodCall(call);
  const builtIn = isOnCollection ? `${target.collection}.${call.expression.name.text}` : builtInName(call, run.context);
  return builtIn ? callBuiltIn(builtIn, call, target, args, run) : callLibrary(call, target, args, run);
}

function evaluateArguments(call: ts.CallExpression | ts.NewExpression, frame: Frame): Value[] {
  return (call.arguments ?? []).map((argument) => evaluateElement(argument, frame));
}

export function evaluateElement(node: ts.Expression, frame: Frame): Value {
  if (!ts.isSpreadElement(node)) return evaluateArgument(node, frame);
  iterate(node.expression, frame.run.evaluate(node.expression, frame), frame.run);
  return SPREAD;
}
