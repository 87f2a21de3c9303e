import { ancestorsOf, descendantsOf, is, type Node, type NodeOf, statementsOf } from "../pyright/nodes";
import type { OpenProgram } from "../pyright/pyright";
import { type ClassType, inherits, lineageOf } from "../pyright/types";
import { type Source, sourceOf } from "../syntax/source";

/** A method of one of the reader's classes, whose first parameter is its object or its class. */
export interface Method {
  node: NodeOf<"Function">;
  source: Source;
  name: string;
  owner: ClassType;
  ownerNode: NodeOf<"Class">;
  /** `self` or `cls`, under whatever name. */
  receiver: string;
  takesClass: boolean;
  decorators: string[];
  returns: NodeOf<"Return">[];
}

function decoratorsOf(node: Node, source: Source): string[] {
  const { decorators = [] } = node.d as { decorators?: NodeOf<"Decorator">[] };
  return decorators.map(({ d }) => source.textOf(d.expr).replace(/^\w+\./, ""));
}

/** Gives nothing in a metaclass, where `Self` cannot be written. */
export function anyMethod(node: Node | undefined, { sources, evaluator }: OpenProgram): Method | undefined {
  if (!is(node, "Function")) return;
  const ownerNode = ancestorsOf(node).find((outer) => is(outer, "Class", "Function"));
  if (!is(ownerNode, "Class")) return;
  const source = sourceOf(node, sources);
  const owner = source && evaluator.getTypeOfClass(ownerNode)?.classType;
  const receiver = node.d.params[0]?.d.name?.d.value;
  if (!source || !owner || !receiver || inherits(owner, "builtins.type")) return;

  const name = node.d.name.d.value;
  const decorators = decoratorsOf(node, source);
  const takesClass = decorators.includes("classmethod") || name === "__new__";
  const returns = bodyOf(node).filter((each) => is(each, "Return"));
  return { node, source, name, owner, ownerNode, receiver, takesClass, decorators, returns };
}

/** Gives nothing where `Self` need not be written, or where the body does not say what a call returns. */
export function asMethod(node: Node | undefined, program: OpenProgram): Method | undefined {
  const method = anyMethod(node, program);
  if (!method || method.node.d.params[0]!.d.annotation || method.decorators.includes("staticmethod")) return;
  const isOverloaded = (method.owner.shared.fields.get(method.name)?.getDeclarations() ?? []).some(
    (each) => is(each.node, "Function") && decoratorsOf(each.node, method.source).includes("overload"),
  );
  return isOverloaded || bodyOf(method.node).some((each) => is(each, "Yield", "YieldFrom")) ? undefined : method;
}

function bodyOf(node: NodeOf<"Function">): Node[] {
  return descendantsOf(node.d.suite, (inner) => !is(inner, "Function", "Lambda", "Class"));
}

/** Its body is `...`, with or without a docstring. */
export function hasEmptyBody({ node }: Method): boolean {
  return statementsOf(node.d.suite).every((statement) => is(statement, "Ellipsis", "StringList"));
}

export function isFinal({ ownerNode, source }: Method): boolean {
  return decoratorsOf(ownerNode, source).includes("final");
}

export function canHaveSubclasses(method: Method): boolean {
  return !isFinal(method) && !inherits(method.owner, "enum.Enum");
}

/** The `def` that an object of this class runs for a name. */
export function definitionOf(type: ClassType, name: string): Node | undefined {
  const member = lineageOf(type).find(({ shared }) => shared.fields.has(name))?.shared.fields;
  return member?.get(name)?.getDeclarations().at(-1)?.node;
}

/** What takes a method's place in the reader's subclasses. */
export function overridesOf({ owner, name }: Method, { sources, evaluator }: OpenProgram): (Node | undefined)[] {
  return sources
    .flatMap(({ nodes }) => nodes.filter((node) => is(node, "Class")))
    .flatMap((node) => evaluator.getTypeOfClass(node)?.classType ?? [])
    .filter((type) => type.shared !== owner.shared && type.shared.fields.has(name))
    .filter((type) => lineageOf(type).some(({ shared }) => shared === owner.shared))
    .map((type) => definitionOf(type, name));
}

/** The return annotation, without the quotes of a forward reference. */
export function annotationOf({ node, source }: Method): string | undefined {
  const { returnAnnotation } = node.d;
  return returnAnnotation && source.textOf(returnAnnotation).replace(/["']/g, "").trim();
}

/** The class, of the method's own and its bases, that the annotation names with no other type arguments. */
export function annotatedClass(method: Method): ClassType | undefined {
  const annotation = annotationOf(method)?.replace(/\s/g, "");
  return lineageOf(method.owner).find(({ shared: { name, typeParams } }) => {
    const parameters = typeParams.map(({ shared }) => shared.name).join();
    return name !== "object" && (annotation === name || annotation === `${name}[${parameters}]`);
  });
}

export function isAnnotatedSelf(method: Method): boolean {
  const annotation = annotationOf(method) ?? "";
  const isAlias = (node: Node): boolean =>
    is(node, "ImportFromAs") && node.d.name.d.value === "Self" && node.d.alias?.d.value === annotation;
  return /^(\w+\.)?Self$/.test(annotation) || method.source.nodes.some(isAlias);
}

/** Any other decorator may change what a call returns. */
export function isPlain({ decorators }: Method): boolean {
  return decorators.every((name) => ["override", "final", "classmethod"].includes(name));
}
