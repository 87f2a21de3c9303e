import ts from "typescript";
import type { Chain, Step } from "../syntax/chains";
import { hasDescendant } from "../syntax/descendants";
import { isMention } from "../syntax/variables";
import { isReference, outermostWrapper, unwrap } from "../syntax/wrappers";

// What the statements around a chain say of its links.

/** Further back than this many statements, an earlier link is not looked for. */
const mostStatements = 20;

const mentions = (node: ts.Node, name: string): boolean =>
  hasDescendant(node, (inner) => isMention(inner) && inner.text === name);

const argumentsOf = (step: Step): readonly ts.Expression[] => (step.kind === "call" ? step.node.arguments : []);

/** Whether the chain is a statement that keeps nothing, and no function that it hands over could keep something. */
export function isDropped({ node, root, steps }: Chain, checker: ts.TypeChecker): boolean {
  const mayKeep = (argument: ts.Expression): boolean =>
    ts.isFunctionLike(unwrap(argument))
      ? hasDescendant(
          argument,
          (inner) => isWritten(inner) || ts.isThrowStatement(inner) || ts.isExpressionStatement(inner),
        )
      : checker.getTypeAtLocation(argument).getCallSignatures().length > 0;
  const { parent } = outermostWrapper(node);
  return ts.isExpressionStatement(parent) && !isTrial(parent, root) && !steps.flatMap(argumentsOf).some(mayKeep);
}

/** A statement in a `try` is run to see whether it throws, unless the block goes on to use what it started from. */
function isTrial({ parent: block, end }: ts.Statement, root: ts.Expression): boolean {
  if (!ts.isBlock(block) || !ts.isTryStatement(block.parent)) return false;
  const { tryBlock, catchClause } = block.parent;
  const isUsed = block.statements.some((later) => later.pos >= end && mentions(later, unwrap(root).getText()));
  return block === tryBlock && catchClause !== undefined && !isUsed;
}

function isWritten(node: ts.Node): boolean {
  const isPlace = isMention(node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
  return isPlace && isReference(node) && !ts.isCallExpression(outermostWrapper(node).parent);
}

/** The offset since which only links can have looked at what a step is called on. */
export function unobservedSince(chain: Chain, step: Step, chainAt: ReadonlyMap<ts.Node, Chain>): number | undefined {
  const head = unwrap(chain.root);
  if (!ts.isIdentifier(head)) return;
  if (argumentsOf(step).some((argument) => mentions(argument, head.text))) return step.node.end;

  const isHead = (node: ts.Node | undefined): boolean => !!node && ts.isIdentifier(node) && node.text === head.text;
  const isPlainTest = (test: ts.Node): boolean => !mentions(test, head.text) && !hasDescendant(test, isPlainCall);

  function onlyLinks(statement: ts.Statement): boolean {
    if (ts.isBlock(statement)) return statement.statements.every(onlyLinks);
    if (ts.isIfStatement(statement)) {
      const { expression, thenStatement, elseStatement } = statement;
      return isPlainTest(expression) && onlyLinks(thenStatement) && (!elseStatement || onlyLinks(elseStatement));
    }
    const { target, value } = partsOf(statement);
    const { root, steps } = (value && chainAt.get(unwrap(value))) ?? {};
    if (!root || steps?.at(-1)?.kind !== "call") return false;
    const isRead = steps.flatMap(argumentsOf).some((argument) => mentions(argument, (head as ts.Identifier).text));
    return !isRead && (isHead(unwrap(root)) || isHead(target));
  }

  let statement: ts.Node = ts.findAncestor(chain.node, ts.isStatement)!;
  const { value } = partsOf(statement);
  if (!value || unwrap(value) !== chain.node) return;
  let since = statement.getStart();
  for (let left = mostStatements; ; statement = statement.parent) {
    const { parent } = statement;
    if (ts.isBlock(parent) || ts.isSourceFile(parent)) {
      for (let index = parent.statements.indexOf(statement as ts.Statement) - 1; index >= 0; index--) {
        if (left-- === 0 || !onlyLinks(parent.statements[index]!)) return since;
        since = parent.statements[index]!.getStart();
      }
      if (ts.isSourceFile(parent)) return since;
    } else if (!ts.isIfStatement(parent) || !isPlainTest(parent.expression)) return since;
  }
}

/** A call that has no row, and so may do anything unseen. */
function isPlainCall(node: ts.Node): boolean {
  return ts.isAwaitExpression(node) || (ts.isCallExpression(node) && !ts.isPropertyAccessExpression(node.expression));
}

/** The expression that a simple statement evaluates, and where it puts the value. */
function partsOf(statement: ts.Node): { target?: ts.Node; value?: ts.Expression } {
  if (ts.isVariableStatement(statement)) {
    const [only, ...others] = statement.declarationList.declarations;
    return only && others.length === 0 ? { target: only.name, value: only.initializer } : {};
  }
  if (!ts.isExpressionStatement(statement) && !ts.isReturnStatement(statement)) return {};
  const { expression: value } = statement;
  const isAssignment = value && ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssignment ? { target: value.left, value: value.right } : { value };
}
