import { is, type Node } from "../pyright/nodes";
import type { OpenProgram } from "../pyright/pyright";
import { isSelf } from "../pyright/types";
import { asMethod, isAnnotatedSelf, isPlain, type Method, overridesOf } from "./methods";

/** The methods that were followed on the way to an answer, by their nodes. */
export type Followed = Map<Node, Method>;

/** What a method returns. `NotImplemented` is left out, since it reaches no caller: Python tries the other operand. */
export function valuesOf({ returns, source }: Method): (Node | undefined)[] {
  return returns.map(({ d }) => d.expr).filter((value) => !value || source.textOf(value) !== "NotImplemented");
}

/** Whether a method and its overrides always return `self`, or in a factory what `cls` made. */
export function onlyReturnsOwnObject(method: Method, program: OpenProgram, followed: Followed): boolean {
  const { node } = method;
  if (followed.has(node)) return true;
  followed.set(node, method);
  const values = valuesOf(method);
  const keepsClass = (override: Method | undefined): boolean =>
    override !== undefined && (isAnnotatedSelf(override) || onlyReturnsOwnObject(override, program, followed));
  return (
    values.length > 0 &&
    values.every((value) => isOwnObject(value, method, program, followed)) &&
    !program.evaluator.isAfterNodeReachable(node.d.suite) &&
    overridesOf(method, program).every((each) => keepsClass(asMethod(each, program)))
  );
}

/** Whether a value is `self` or `cls(…)`, or comes from one through steps that return their own object. */
export function isOwnObject(
  value: Node | undefined,
  method: Method,
  program: OpenProgram,
  followed: Followed = new Map(),
): boolean {
  const { evaluator } = program;
  const isOwn = (node: Node | undefined): boolean => isOwnObject(node, method, program, followed);
  const isNamed = (node: Node, name: string): boolean => is(node, "Name") && node.d.value === name;
  if (is(value, "Ternary")) return isOwn(value.d.ifExpr) && isOwn(value.d.elseExpr);
  // In a factory, a variable typed Self can only hold what `cls` made.
  if (is(value, "Name"))
    return (method.takesClass || isNamed(value, method.receiver)) && isSelf(evaluator.getType(value));

  const call = is(value, "Await") ? value.d.expr : value;
  if (!is(call, "Call")) return false;
  const callee = call.d.leftExpr;
  if (!is(callee, "MemberAccess")) return method.takesClass && isNamed(callee, method.receiver);
  const { leftExpr: receiver, member } = callee.d;
  const isSuper = is(receiver, "Call") && isNamed(receiver.d.leftExpr, "super");
  if (!isSuper && !isNamed(receiver, method.receiver) && !isOwn(receiver)) return false;
  const step = asMethod(evaluator.getDeclInfoForNameNode(member)?.decls.at(-1)?.node, program);
  // Such as object's __new__, whose body is not there to read.
  if (!step) return isSuper && isSelf(evaluator.getType(value!));
  const givesObject = step.node.d.isAsync === (call !== value) && (method.takesClass || !step.takesClass);
  return givesObject && isPlain(step) && onlyReturnsOwnObject(step, program, followed);
}
