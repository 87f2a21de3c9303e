import type { Undecorated } from "../../report/untyped-decorator";
import { is, type Node } from "../pyright/nodes";
import type { OpenProgram } from "../pyright/pyright";
import { alternativesOf, type ClassType, isInstance, isProtocol, lineageOf, type Type } from "../pyright/types";
import { sourceOf } from "../syntax/source";

/** Names in the stubs, for what goes by another when the program runs. */
const alsoAllowed: Record<string, string[]> = {
  float: ["int"],
  complex: ["int", "float"],
  CoroutineType: ["coroutine"],
};

/** Pyright passes over a decorator that has no return type, so a call of such a method may not give what its type says. */
export function findUndecorated(link: Node, type: Type, program: OpenProgram): Undecorated | undefined {
  const { evaluator, sources } = program;
  const definitionOf = (callee: Node): Node | undefined => {
    const inner = is(callee, "Call") ? callee.d.leftExpr : callee;
    const name = is(inner, "MemberAccess") ? inner.d.member : inner;
    if (!is(name, "Name")) return;
    return evaluator
      .getDeclInfoForNameNode(name)
      ?.decls.map((each) => evaluator.resolveAliasDeclaration(each, true))
      .at(-1)?.node;
  };
  const method = definitionOf(link);
  const untyped = (is(method, "Function") ? method.d.decorators : [])
    .map(({ d }) => definitionOf(d.expr))
    .find((decorator) => is(decorator, "Function") && !decorator.d.returnAnnotation && sourceOf(decorator, sources));
  if (!is(untyped, "Function")) return;

  const allowed = alternativesOf(type).map((each) => evaluator.makeTopLevelTypeVarsConcrete(each));
  if (!allowed.every(isInstance) || !allowed.every(isRealClass)) return;
  const classes = allowed.flatMap(({ shared: { name } }) => [name, ...(alsoAllowed[name] ?? [])]);
  return { decorator: untyped.d.name.d.value, classes };
}

/** A value can be of a protocol, an abstract type or a TypedDict without having it among its classes. */
function isRealClass(type: ClassType): boolean {
  const { name, fullName } = type.shared;
  if (name === "NoneType" || name in alsoAllowed) return true;
  const isTypedDict = lineageOf(type).some(({ shared }) => shared.name.includes("TypedDict"));
  return !isProtocol(type) && !isTypedDict && !/^(typing\.|types\.|builtins\.object$)/.test(fullName);
}
