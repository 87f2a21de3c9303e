import type { FieldUse } from "../../report/analysis";
import { ancestorsOf, descendantsOf, is, type Node, type NodeOf } from "../pyright/nodes";
import type { Source } from "../syntax/source";

/** These take the whole object, and make no use of its fields. */
const passesOn = /^(\w+\.)?(copy|deepcopy|replace|type|isinstance|super|cast)$/;

interface BodyUse {
  sets: string[];
  reads: string[];
  readsAny: boolean;
  /** The names that it mentions, any of which may be a function, a property or a class of the reader's. */
  mentions: string[];
}

/** Says what a method does with fields. It goes by names, and follows all the reader's functions that have the name. */
export function createFieldUse(sources: readonly Source[]): (name: string) => FieldUse | undefined {
  const definitions = new Map<string, (() => BodyUse)[]>();
  for (const source of sources) {
    for (const node of source.nodes.filter((each) => is(each, "Function"))) {
      const name = node.d.name.d.value;
      const isConstructor = /^__(init|new|post_init)__$/.test(name);
      const key = isConstructor ? (ownerOf(node) ?? name) : name;
      let use: BodyUse | undefined;
      definitions.set(key, [...(definitions.get(key) ?? []), () => (use ??= useIn(node, source, definitions))]);
    }
  }

  return (name) => {
    if (!definitions.has(name)) return;
    const names = new Set([name]);
    const uses: BodyUse[] = [];
    for (const each of names) {
      for (const use of definitions.get(each) ?? []) {
        uses.push(use());
        for (const mention of use().mentions) names.add(mention);
      }
    }
    const all = (key: "sets" | "reads"): string[] => [...new Set(uses.flatMap((use) => use[key]))];
    return { sets: all("sets"), reads: all("reads"), readsAny: uses.some(({ readsAny }) => readsAny) };
  };
}

function ownerOf(node: Node): string | undefined {
  return ancestorsOf(node).find((outer) => is(outer, "Class"))?.d.name.d.value;
}

function useIn(fn: NodeOf<"Function">, source: Source, defined: ReadonlyMap<string, unknown>): BodyUse {
  const owner = ownerOf(fn);
  const parameters = fn.d.params.flatMap(({ d }) => d.name?.d.value ?? []);
  const self = owner && parameters.shift();
  const body = descendantsOf(fn.d.suite);
  const isSelf = (node: Node): boolean => is(node, "Name") && node.d.value === self;
  const fieldOf = ({ d: { member } }: NodeOf<"MemberAccess">): string =>
    /^__.*(?<!__)$/.test(member.d.value) ? `_${owner?.replace(/^_+/, "")}${member.d.value}` : member.d.value;

  const given = new Set(parameters);
  const isGiven = (value: Node): boolean =>
    [value, ...descendantsOf(value)].some((part) => given.has(variableAt(part)));
  const sets: string[] = [];
  const targets = new Set<Node>();
  for (const node of body) {
    if (is(node, "Argument") && node.d.name && isGiven(node.d.valueExpr)) sets.push(node.d.name.d.value);
    if (!is(node, "Assignment")) continue;
    const isFromParameter = isGiven(node.d.rightExpr);
    for (const target of targetsOf(node.d.leftExpr)) {
      if (isFromParameter && is(target, "Name")) given.add(target.d.value);
      if (isFromParameter && is(target, "MemberAccess")) sets.push(fieldOf(target));
      for (let part = target; is(part, "MemberAccess"); part = part.d.leftExpr) targets.add(part);
    }
  }

  const members = body.filter((node) => is(node, "MemberAccess")).filter((node) => !targets.has(node));
  const isHandedOn = ({ parent }: Node): boolean => {
    const call = is(parent, "Argument") ? parent.parent : undefined;
    if (is(call, "Call")) return !passesOn.test(source.textOf(call.d.leftExpr));
    return !is(parent, "Return", "MemberAccess") || (is(parent, "MemberAccess") && fieldOf(parent) === "__dict__");
  };
  const variables = body.flatMap((node) => (is(node.parent, "Assignment", "For") ? variableAt(node) : []));
  const isUnknownCall = (node: Node): boolean => {
    if (!is(node, "Call")) return false;
    const callee = node.d.leftExpr;
    if (is(callee, "Name"))
      return !defined.has(callee.d.value) && [...parameters, ...variables].includes(callee.d.value);
    if (!is(callee, "MemberAccess")) return !source.textOf(callee).startsWith("type(");
    return isSelf(callee.d.leftExpr) && !defined.has(callee.d.member.d.value) && fieldOf(callee) !== "__class__";
  };
  return {
    sets,
    reads: members.map(fieldOf),
    readsAny: body.some((node) => (isSelf(node) && isHandedOn(node)) || isUnknownCall(node)),
    mentions: [...members.map(({ d }) => d.member.d.value), ...body.map(variableAt)],
  };
}

/** The variable that a node is, or else an empty name. */
export function variableAt(node: Node): string {
  const { parent } = node;
  const isLabel =
    (is(parent, "MemberAccess") && parent.d.member === node) || (is(parent, "Argument") && parent.d.name === node);
  return is(node, "Name") && !isLabel ? node.d.value : "";
}

function targetsOf(target: Node): Node[] {
  if (is(target, "TypeAnnotation")) return targetsOf(target.d.valueExpr);
  return is(target, "Tuple") ? target.d.items.flatMap(targetsOf) : [target];
}
