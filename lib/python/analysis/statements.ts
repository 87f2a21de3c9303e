import { ancestorsOf, childrenOf, descendantsOf, is, type Node, statementsOf } from "../pyright/nodes";
import { type Evaluator, isFunction } from "../pyright/types";
import type { Chain } from "../syntax/chains";
import type { Step } from "../syntax/steps";
import { variableAt } from "./field-use";

/** A lambda cannot assign, so only a function with a name could be what the statement is run for. */
export function isDropped(step: Step, { node, root }: Chain, evaluator: Evaluator): boolean {
  if (step.node !== node || !is(node.parent, "StatementList") || ["update", "await"].includes(step.kind)) return false;
  if (isTrial(node.parent, root)) return false;
  const values = childrenOf(node).flatMap((child) => (is(child, "Argument") ? child.d.valueExpr : []));
  return !values.some((value) => !is(value, "Lambda") && isFunction(evaluator.getType(value)));
}

/** A statement in a `try` is run to see whether it raises, unless the block goes on to use what it started from. */
function isTrial(statement: Node, root: Node): boolean {
  const block = statement.parent!;
  const { parent } = block;
  if (!is(parent, "Try") || parent.d.trySuite !== block || parent.d.exceptClauses.length === 0) return false;
  const variable = variableAt(root);
  const later = descendantsOf(block).filter(({ start }) => start >= statement.start + statement.length);
  return !variable || !later.some((each) => variableAt(each) === variable);
}

/** The offset since which only links can have looked at the variable that a chain starts from. */
export function unobservedSince(step: Step, chain: Chain, chains: ReadonlyMap<Node, Chain>): number | undefined {
  const variable = variableAt(chain.root);
  if (!variable) return;
  const mentions = (node: Node): number =>
    [node, ...descendantsOf(node)].filter((each) => variableAt(each) === variable).length;
  const looking = chain.steps.findLast(
    ({ node, receiver, start }) => start <= step.start && mentions(node) > mentions(receiver),
  );
  if (looking) return looking.start;

  function onlyLinks(statement: Node): boolean {
    if (is(statement, "If")) {
      const { testExpr, ifSuite, elseSuite } = statement.d;
      const rest = is(elseSuite, "If") ? [elseSuite] : elseSuite ? statementsOf(elseSuite) : [];
      return mentions(testExpr) === 0 && [...statementsOf(ifSuite), ...rest].every(onlyLinks);
    }
    const isAssigned = is(statement, "Assignment") && variableAt(statement.d.leftExpr) === variable;
    const value = isAssigned ? statement.d.rightExpr : statement;
    const root = chains.get(value)?.root;
    return mentions(value) === 0
      ? isAssigned
      : root !== undefined && variableAt(root) === variable && mentions(value) === 1;
  }

  let since = chain.node.start;
  let statement: Node | undefined = ancestorsOf(chain.node).find((outer) => is(outer, "StatementList"));
  if (!statement || mentions(statement) > 1 + Number(is(chain.node.parent, "Assignment"))) return;
  while (statement) {
    const block: Node = statement.parent!;
    for (const earlier of statementsOf(block)
      .filter(({ start }) => start < statement!.start)
      .reverse()) {
      if (!onlyLinks(earlier)) return since;
      since = earlier.start;
    }
    const { parent } = block;
    statement = is(parent, "If") && mentions(parent.d.testExpr) === 0 && !is(parent.parent, "If") ? parent : undefined;
  }
  return since;
}
