import { ancestorsOf, endOf, is, type Node, type NodeOf } from "../pyright/nodes";
import type { Source } from "./source";

/** One step along a chain. A `read` is a link only if it runs a property, and an `operator` only on an object. */
export type Step = { id: number } & (
  | { kind: "call"; node: NodeOf<"Call">; member: NodeOf<"MemberAccess"> }
  | { kind: "read"; node: NodeOf<"MemberAccess">; member: NodeOf<"MemberAccess"> }
  | { kind: "operator"; node: NodeOf<"AugmentedAssignment">; member?: undefined }
);

export interface Chain {
  source: Source;
  node: Node;
  /** What the first step is applied to. */
  root: Node;
  steps: Step[];
}

/** The chains of a program's files. Step ids count up across files, so the same text always gives the same ids. */
export function findChains(sources: readonly Source[]): Chain[] {
  const chains: Chain[] = [];
  const taken = new Set<Node | undefined>();
  let nextId = 0;
  for (const source of sources) {
    const modules = importedModuleNames(source);
    for (const node of source.nodes) {
      const found = taken.has(node) ? undefined : chainEndingAt(node, modules);
      if (!found) continue;
      for (const step of found.steps) {
        step.id = nextId++;
        taken.add(step.node).add(step.member);
      }
      chains.push({ source, node, ...found });
    }
  }
  return chains;
}

/** The dotted names that `import a.b` and `import a as c` make. A module's function is no method. */
function importedModuleNames({ nodes }: Source): Set<string> {
  const names = nodes
    .filter((node) => is(node, "ImportAs"))
    .flatMap(({ d: { module, alias } }) => {
      const parts = (alias ? [alias] : module.d.nameParts).map(({ d }) => d.value);
      return parts.map((_, index) => parts.slice(0, index + 1).join("."));
    });
  return new Set(names.includes("os") ? [...names, "os.path"] : names);
}

function dottedName(node: Node): string | undefined {
  if (is(node, "Name")) return node.d.value;
  if (!is(node, "MemberAccess")) return undefined;
  const start = dottedName(node.d.leftExpr);
  return start && `${start}.${node.d.member.d.value}`;
}

function chainEndingAt(node: Node, modules: Set<string>): Pick<Chain, "root" | "steps"> | undefined {
  if (is(node, "AugmentedAssignment")) return { root: node.d.leftExpr, steps: [{ id: 0, kind: "operator", node }] };
  const steps: Step[] = [];
  let root = node;
  for (let step = stepAt(root); step?.member; step = stepAt(root)) {
    if (modules.has(dottedName(step.member.d.leftExpr) ?? "")) break;
    steps.unshift(step);
    root = step.member.d.leftExpr;
  }
  if (steps.length === 0 || !isEvaluated(node)) return;
  const onlyReads = steps.every(({ kind }) => kind === "read");
  if (onlyReads && (steps.length < 2 || ancestorsOf(node).some((outer) => is(outer, "Class")))) return;
  return { root, steps };
}

function stepAt(node: Node): Step | undefined {
  if (is(node, "MemberAccess")) return { id: 0, kind: "read", node, member: node };
  if (is(node, "Call") && is(node.d.leftExpr, "MemberAccess"))
    return { id: 0, kind: "call", node, member: node.d.leftExpr };
}

/** False for what is assigned to, and where the grammar takes only some expressions or a type is meant. */
function isEvaluated(node: Node): boolean {
  const { parent } = node;
  if (is(parent, "Assignment", "AugmentedAssignment") && parent.d.leftExpr === node) return false;
  return ![node, ...ancestorsOf(node)].some((inner) => {
    const outer = inner.parent;
    if (is(outer, "Parameter", "TypeAnnotation")) return outer.d.annotation === inner;
    if (is(outer, "Function")) return outer.d.returnAnnotation === inner;
    return is(outer, "Decorator", "PatternValue", "PatternClass", "TypeAlias", "TypeParameterList");
  });
}

export function endOfStep({ kind, node, member }: Step, source: Source): number {
  if (!member) return endOf(node);
  const nameEnd = endOf(member.d.member);
  return kind === "read" ? nameEnd : Math.min(source.endOfArguments(nameEnd) ?? Infinity, endOf(node));
}
