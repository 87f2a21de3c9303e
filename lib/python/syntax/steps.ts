import { endOf, is, type Node } from "../pyright/nodes";
import type { Source } from "./source";

/**
 * A `call` of a method is always a link. A `read` is one only if it runs a property, and an `update` such as `+=` only
 * on an object. The rest run a special method, and are links only on the program's own objects.
 */
export type StepKind = "call" | "read" | "update" | "apply" | "index" | "binary" | "unary" | "await";

/** One step along a chain. It is written from `start` to `end`, which leaves out its receiver. */
export interface Step {
  kind: StepKind;
  node: Node;
  receiver: Node;
  /** A member's name, an operator, `()`, `[]` or `await`. */
  name: string;
  start: number;
  end: number;
  /** The special method that the receiver would run, and then the one that its operand would. */
  specials?: string[];
}

const arithmetic = Object.entries({
  ...{ "+": "add", "-": "sub", "*": "mul", "@": "matmul", "/": "truediv", "//": "floordiv", "%": "mod", "**": "pow" },
  ...{ "<<": "lshift", ">>": "rshift", "&": "and", "|": "or", "^": "xor" },
});
const binarySpecials: Record<string, string[]> = {
  ...Object.fromEntries(arithmetic.map(([operator, name]) => [operator, [name, `r${name}`]])),
  ...{ "<": ["lt", "gt"], ">": ["gt", "lt"], "<=": ["le", "ge"], ">=": ["ge", "le"], "==": ["eq"], "!=": ["ne"] },
};
const unarySpecials: Record<string, string[]> = { "-": ["neg"], "+": ["pos"], "~": ["invert"] };

export function stepAt(node: Node, source: Source): Step | undefined {
  const member = is(node, "Call") ? node.d.leftExpr : node;
  if (is(member, "MemberAccess")) {
    const { leftExpr: receiver, member: name } = member.d;
    const step = { node, receiver, name: name.d.value, start: name.start };
    if (member === node) return { ...step, kind: "read", end: endOf(name) };
    return { ...step, kind: "call", end: source.bracketsAfter(endOf(name), node).end };
  }
  if (is(node, "AugmentedAssignment")) {
    const receiver = node.d.leftExpr;
    const name = /[^\s)]+?=/.exec(source.text.slice(endOf(receiver), endOf(node)))?.[0] ?? "=";
    return {
      kind: "update",
      node,
      receiver,
      name,
      start: source.text.indexOf(name, endOf(receiver)),
      end: endOf(node),
    };
  }
  const step = specialStepAt(node, source);
  return step?.specials && { ...step, node, specials: step.specials.map((name) => `__${name}__`) };
}

function specialStepAt(node: Node, source: Source): Omit<Step, "node"> | undefined {
  if (is(node, "Call", "Index")) {
    const step = { receiver: node.d.leftExpr, ...source.bracketsAfter(endOf(node.d.leftExpr), node) };
    return is(node, "Call")
      ? { ...step, kind: "apply", name: "()", specials: ["call"] }
      : { ...step, kind: "index", name: "[]", specials: ["getitem"] };
  }
  if (is(node, "Await")) {
    const { start } = source.tokenAfterParentheses(node.start);
    return { kind: "await", receiver: node.d.expr, name: "await", start, end: start + 5, specials: ["await"] };
  }
  if (!is(node, "BinaryOperation", "UnaryOperation")) return;
  const { operatorToken: token } = node.d;
  const step = { name: source.textOf(token), start: token.start };
  if (is(node, "UnaryOperation"))
    return { ...step, kind: "unary", receiver: node.d.expr, end: endOf(token), specials: unarySpecials[step.name] };
  const end = source.endOfBalanced(token.start, endOf(node));
  return { ...step, kind: "binary", receiver: node.d.leftExpr, end, specials: binarySpecials[step.name] };
}

const containers = /^(\w+\.)?(list|tuple|set|dict|deque|defaultdict|OrderedDict|Counter|User(List|Dict|String))\b/;
const ofContainers = ["getitem", "add", "sub", "mul", "and", "or", "xor"].map((name) => `__${name}__`);

/**
 * The special methods that a program's own objects may have: those that it names, and a container's if it extends one.
 * Other operators are left as they are written, so arithmetic keeps Python's speed.
 */
export function specialsOf(sources: readonly Source[]): Set<string> {
  const names = sources.flatMap((source) =>
    source.nodes.flatMap((node) => {
      if (is(node, "Name")) return node.d.value;
      return is(node, "Class") && node.d.arguments.some((base) => containers.test(source.textOf(base)))
        ? ofContainers
        : [];
    }),
  );
  return new Set(names.filter((name) => name.startsWith("__")));
}
