import { ancestorsOf, is, type Node } from "../pyright/nodes";
import type { OpenProgram } from "../pyright/pyright";
import type { Source } from "../syntax/source";
import type { Method } from "./methods";

const testingOperators = ["not", "and", "or", "is", "==", "!="];

/** Whether the program anywhere tests what a method returns. If so, its `None` is an answer, such as "not found". */
export function isResultTested({ name, node: definition }: Method, { sources, evaluator }: OpenProgram): boolean {
  return sources.some((source) =>
    source.nodes.some((node) => {
      if (!is(node, "Call") || !is(node.d.leftExpr, "MemberAccess")) return false;
      const { member } = node.d.leftExpr.d;
      if (member.d.value !== name) return false;
      const declarations = evaluator.getDeclInfoForNameNode(member)?.decls ?? [];
      const mayBeIt = declarations.length === 0 || declarations.some((each) => each.node === definition);
      return mayBeIt && isTested(is(node.parent, "Await") ? node.parent : node, source);
    }),
  );
}

function isTested(value: Node, source: Source): boolean {
  const { parent } = value;
  if (!is(parent, "Assignment", "AssignmentExpression")) return isCondition(value, source);
  const target = is(parent, "Assignment") ? parent.d.leftExpr : parent.d.name;
  const variable = source.textOf(is(target, "TypeAnnotation") ? target.d.valueExpr : target);
  const scopeOf = (node: Node): Node | undefined => ancestorsOf(node).find((outer) => is(outer, "Function"));
  const isUse = (node: Node): boolean =>
    is(node, "Name", "MemberAccess") && source.textOf(node) === variable && scopeOf(node) === scopeOf(value);
  return isCondition(parent, source) || source.nodes.some((node) => isUse(node) && isCondition(node, source));
}

function isCondition(node: Node, source: Source): boolean {
  const { parent } = node;
  if (is(parent, "UnaryOperation", "BinaryOperation"))
    return testingOperators.includes(source.textOf(parent.d.operatorToken));
  if (is(parent, "Argument") && is(parent.parent, "Call"))
    return source.textOf(parent.parent.d.leftExpr) === "isinstance";
  // An `if`, a `while`, an `assert` and a conditional all call their condition this.
  return is(parent, "Match") || (parent?.d as { testExpr?: Node } | undefined)?.testExpr === node;
}
