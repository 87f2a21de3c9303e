import { inherits, isClass } from "../pyright/types";
import { annotatedClass, annotationOf, isAnnotatedSelf, isFinal, type Method } from "./methods";

const inPlace = /^__i(add|sub|mul|matmul|truediv|floordiv|mod|pow|lshift|rshift|and|xor|or)__$/;

/**
 * What Python expects a special method to return, if its signature should say `Self` and does not. Its body is not
 * read, so this holds in a stub or a protocol too. The cases are those of Ruff's PYI034.
 */
export function expectedOf(method: Method): string | undefined {
  const { name, owner, node, decorators, receiver } = method;
  const annotation = annotationOf(method);
  if (!annotation || isAnnotatedSelf(method) || node.d.isAsync !== (name === "__aenter__")) return;
  if (decorators.some((each) => each === "overload" || each.startsWith("abstract"))) return;

  const namesClass = annotatedClass(method)?.shared === owner.shared;
  const isOpen = namesClass && !isFinal(method);
  // With a base that the checker does not know, a `__new__` that takes a name, bases and members is a metaclass's.
  const mayBeMetaclass = !owner.shared.mro.every(isClass) && node.d.params.length >= 4;
  if (name === "__new__") return isOpen && !mayBeMetaclass ? `an object of the class ${receiver}` : undefined;
  const iterates = (kind: string): boolean =>
    inherits(owner, `typing.${kind}Iterator`) && new RegExp(`^([\\w.]+\\.)?${kind}Itera(tor|ble)\\b`).test(annotation);
  const isExpected =
    (inPlace.test(name) && namesClass) ||
    ((name === "__enter__" || name === "__aenter__") && isOpen) ||
    (name === "__iter__" && iterates("")) ||
    (name === "__aiter__" && iterates("Async"));
  return isExpected ? receiver : undefined;
}
