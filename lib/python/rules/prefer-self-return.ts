import type { OpenProgram } from "../pyright/pyright";
import { annotateAsSelf } from "./edits";
import {
  annotatedClass,
  asMethod,
  canHaveSubclasses,
  isAnnotatedSelf,
  isOwnObject,
  type Method,
  overridesOf,
} from "./methods";
import type { Rule } from "./rule";

export const preferSelfReturn: Rule = {
  name: "prefer-self-return",
  check(node, program) {
    const method = asMethod(node, program);
    if (!method || annotatedClass(method)?.shared !== method.owner.shared) return;
    if (!canHaveSubclasses(method) || !onlyReturnsOwnObject(method, program)) return;
    const overrides = overridesOf(method, program).map((each) => asMethod(each, program));
    // If a subclass may give another object, the class's name is the true type.
    if (!overrides.every((each) => each && (isAnnotatedSelf(each) || onlyReturnsOwnObject(each, program)))) return;

    const { name, owner, takesClass, receiver } = method;
    const returned = takesClass ? `an object made by ${receiver}` : receiver;
    const renamed = overrides.filter(
      (each): each is Method => each !== undefined && annotatedClass(each) !== undefined,
    );
    return {
      node: method.node.d.returnAnnotation!,
      message:
        `${name}() always returns ${returned}, but is annotated ${owner.shared.name}, so a chain on a subclass loses ` +
        `the subclass's methods here. Annotate it Self.`,
      fix: { title: "Return Self", edits: annotateAsSelf([method, ...renamed]) },
    };
  },
};

function onlyReturnsOwnObject(method: Method, program: OpenProgram): boolean {
  const { returns, node } = method;
  return (
    returns.length > 0 &&
    returns.every(({ d }) => isOwnObject(d.expr, method, program)) &&
    !program.evaluator.isAfterNodeReachable(node.d.suite)
  );
}
