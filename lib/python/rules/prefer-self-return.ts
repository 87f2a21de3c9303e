import type { OpenProgram } from "../pyright/pyright";
import { isSelf } from "../pyright/types";
import { annotateAsSelf } from "./edits";
import {
  annotatedClass,
  annotationOf,
  anyMethod,
  asMethod,
  canHaveSubclasses,
  hasEmptyBody,
  isAnnotatedSelf,
  type Method,
  overridesOf,
} from "./methods";
import { type Followed, isOwnObject, onlyReturnsOwnObject, valuesOf } from "./own-object";
import type { Finding, Rule } from "./rule";
import { expectedOf } from "./special-methods";

export const preferSelfReturn: Rule = {
  name: "prefer-self-return",
  check(node, program) {
    const method = anyMethod(node, program);
    return method && (byBody(method, program) ?? bySignature(method, program));
  },
};

const loss = "so a chain on a subclass loses the subclass's methods here";

function byBody(method: Method, program: OpenProgram): Finding | undefined {
  if (annotatedClass(method)?.shared !== method.owner.shared || !canHaveSubclasses(method)) return;
  const followed: Followed = new Map();
  if (!asMethod(method.node, program) || !onlyReturnsOwnObject(method, program, followed)) return;

  const { name, owner, takesClass, receiver } = method;
  const returned = takesClass ? `an object made by ${receiver}` : receiver;
  return {
    node: method.node.d.returnAnnotation!,
    message: `${name}() always returns ${returned}, but is annotated ${owner.shared.name}, ${loss}. Annotate it Self.`,
    fix: { title: "Return Self", edits: annotateAsSelf([...followed.values()].filter(annotatedClass)) },
  };
}

function bySignature(method: Method, program: OpenProgram): Finding | undefined {
  const expected = expectedOf(method);
  if (!expected) return;
  const followed: Followed = new Map();
  const keepsPromise = (each: Method | undefined): each is Method =>
    each !== undefined && (isAnnotatedSelf(each) || hasEmptyBody(each) || returnsSelf(each, program, followed));
  const methods = [method.node, ...overridesOf(method, program)].map((node) => asMethod(node, program));
  const opening = `${method.name}() is expected to return ${expected}, but is annotated ${annotationOf(method)}`;
  const node = method.node.d.returnAnnotation!;
  // Changing only the annotation would turn this into an error of the checker's.
  if (!methods.every(keepsPromise)) return { node, message: `${opening}. Return that, and annotate it Self.` };

  const steps = [...followed.values()].filter(annotatedClass);
  const unique = new Map([...methods, ...steps].map((each) => [each.node, each]));
  const edits = annotateAsSelf([...unique.values()].filter((each) => !isAnnotatedSelf(each)));
  return { node, message: `${opening}, ${loss}. Annotate it Self.`, fix: { title: "Return Self", edits } };
}

function returnsSelf(method: Method, program: OpenProgram, followed: Followed): boolean {
  const { evaluator } = program;
  return (
    !evaluator.isAfterNodeReachable(method.node.d.suite) &&
    valuesOf(method).every(
      (value) => value && (isSelf(evaluator.getType(value)) || isOwnObject(value, method, program, followed)),
    )
  );
}
