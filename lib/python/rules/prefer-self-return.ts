import { annotateAsSelf } from "./edits";
import { annotatedClass, asMethod, canHaveSubclasses } from "./methods";
import { type Followed, onlyReturnsOwnObject } from "./own-object";
import type { Rule } from "./rule";

export const preferSelfReturn: Rule = {
  name: "prefer-self-return",
  check(node, program) {
    const method = asMethod(node, program);
    if (!method || annotatedClass(method)?.shared !== method.owner.shared || !canHaveSubclasses(method)) return;
    const followed: Followed = new Map();
    if (!onlyReturnsOwnObject(method, program, followed)) return;

    const { name, owner, takesClass, receiver } = method;
    const returned = takesClass ? `an object made by ${receiver}` : receiver;
    return {
      node: method.node.d.returnAnnotation!,
      message:
        `${name}() always returns ${returned}, but is annotated ${owner.shared.name}, so a chain on a subclass loses ` +
        `the subclass's methods here. Annotate it Self.`,
      fix: { title: "Return Self", edits: annotateAsSelf([...followed.values()].filter(annotatedClass)) },
    };
  },
};
