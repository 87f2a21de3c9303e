import { ancestorsOf, is, type Node } from "../pyright/nodes";
import type { Source } from "./source";
import { specialsOf, type Step, stepAt } from "./steps";

export interface Chain {
  source: Source;
  node: Node;
  /** What the first step is applied to. */
  root: Node;
  steps: (Step & { id: number })[];
}

/** The chains of a program's files. Step ids count up across files, so the same text always gives the same ids. */
export function findChains(sources: readonly Source[]): Chain[] {
  const chains: Chain[] = [];
  const taken = new Set<Node | undefined>();
  const specials = specialsOf(sources);
  let nextId = 0;
  for (const source of sources) {
    const modules = importedModuleNames(source);
    const mayBeLink = (step: Step): boolean =>
      step.specials?.some((name) => specials.has(name)) ?? !modules.has(dottedName(step.receiver) ?? "");
    for (const node of source.nodes) {
      const steps = taken.has(node) ? [] : stepsEndingAt(node, source, mayBeLink);
      if (!isChain(steps, node)) continue;
      for (const step of steps) taken.add(step.node).add(step.receiver.parent);
      chains.push({ source, node, root: steps[0]!.receiver, steps: steps.map((step) => ({ ...step, id: nextId++ })) });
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

function stepsEndingAt(node: Node, source: Source, mayBeLink: (step: Step) => boolean): Step[] {
  const steps: Step[] = [];
  for (let step = stepAt(node, source); step && mayBeLink(step); step = stepAt(step.receiver, source)) {
    // What an `await` gives starts a chain of its own.
    if (step.kind === "await" && steps.length > 0) break;
    steps.unshift(step);
    if (step.kind === "update") break;
  }
  return steps;
}

/** A property or an operator alone is no chain. Nor are several of them in a class, where they are mostly its sums. */
function isChain(steps: readonly Step[], node: Node): boolean {
  if (steps.length === 0 || !isEvaluated(node)) return false;
  if (steps.some(({ kind }) => kind === "call" || kind === "update" || kind === "await")) return true;
  return steps.length > 1 && !ancestorsOf(node).some((outer) => is(outer, "Class"));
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
