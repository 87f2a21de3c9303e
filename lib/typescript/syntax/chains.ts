import ts from "typescript";
import { forEachDescendant } from "./spans";
import { isReference, skipNonNull, unwrap } from "./wrappers";

export type Member = ts.PropertyAccessExpression | ts.ElementAccessExpression;

/** One step along a chain. A `read` is a link only if it turns out to run a getter. */
export type Step = { id: number } & (
  | { kind: "read"; node: Member; member: Member }
  | { kind: "call"; node: ts.CallExpression; member: Member }
  | { kind: "tag"; node: ts.TaggedTemplateExpression; member: Member | undefined }
);

export interface Chain {
  node: ts.Expression;
  /** What the first step is applied to. For a bare tagged template, the tag. */
  root: ts.Expression;
  steps: Step[];
}

/** The chains of a program's files. Step ids count up across files, so the same text always gives the same ids. */
export function findChains(files: readonly ts.SourceFile[]): Chain[] {
  const chains: Chain[] = [];
  const taken = new Set<ts.Node>();
  let nextId = 0;
  for (const file of files) {
    forEachDescendant(file, (node) => {
      const chain = taken.has(node) ? undefined : chainEndingAt(node);
      if (!chain) return;
      for (let inner = chain.node; inner !== chain.root; inner = operandOf(inner) ?? chain.root) taken.add(inner);
      for (const step of chain.steps) step.id = nextId++;
      chains.push(chain);
    });
  }
  return chains;
}

function chainEndingAt(node: ts.Node): Chain | undefined {
  if (!isMember(node) && !ts.isCallExpression(node) && !ts.isTaggedTemplateExpression(node)) return;
  if (isMember(node) && isReference(node)) return;
  // Cutting an optional chain in two would end its short circuit early.
  if (ts.isOptionalChain(node) && ts.isOptionalChain(node.parent) && node.parent.expression === node) return;

  const steps: Step[] = [];
  let root: ts.Expression = node;
  for (let step = stepAt(root); step; step = stepAt(root)) {
    steps.push(step);
    root = step.member ? step.member.expression : (step.node as ts.TaggedTemplateExpression).tag;
    if (!step.member) break;
  }
  steps.reverse();
  if (steps.length === 0 || ts.isOptionalChain(root) || isConsole(root) || !canBeRewritten(node)) return;
  const onlyReads = steps.every((step) => step.kind === "read");
  if (onlyReads && (steps.length < 2 || ts.findAncestor(node, ts.isClassLike))) return;
  return { node, root, steps };
}

function stepAt(expression: ts.Expression): Step | undefined {
  const node = skipNonNull(expression);
  if (isMember(node)) {
    return node.expression.kind === ts.SyntaxKind.SuperKeyword
      ? undefined
      : { id: 0, kind: "read", node, member: node };
  }
  if (ts.isCallExpression(node)) {
    const member = skipNonNull(node.expression);
    return isMember(member) ? { id: 0, kind: "call", node, member } : undefined;
  }
  if (ts.isTaggedTemplateExpression(node)) {
    const tag = skipNonNull(node.tag);
    if (isMember(tag)) return { id: 0, kind: "tag", node, member: tag };
    if (ts.isIdentifier(tag)) return { id: 0, kind: "tag", node, member: undefined };
  }
}

function isMember(node: ts.Node): node is Member {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

function operandOf(node: ts.Node): ts.Expression | undefined {
  if (isMember(node) || ts.isCallExpression(node) || ts.isNonNullExpression(node)) return node.expression;
  if (ts.isTaggedTemplateExpression(node)) return node.tag;
}

function isConsole(root: ts.Expression): boolean {
  const inner = unwrap(root);
  return ts.isIdentifier(inner) && inner.text === "console";
}

/** False where the grammar takes only some expressions, or where the code never runs. */
function canBeRewritten(node: ts.Node): boolean {
  let outermost = node;
  while (operandOf(outermost.parent) === outermost) outermost = outermost.parent;
  if (ts.isNewExpression(outermost.parent) && outermost.parent.expression === outermost) return false;
  return !ts.findAncestor(
    outermost,
    (outer) =>
      ts.isDecorator(outer) || ts.isEnumDeclaration(outer) || ts.isComputedPropertyName(outer) || isTypeOnly(outer),
  );
}

function isTypeOnly(node: ts.Node): boolean {
  // `class A extends mixin(B) {}` is an expression dressed as a type.
  const extended = ts.isHeritageClause(node.parent ?? node) && ts.isClassLike(node.parent.parent);
  return (
    ts.isTypeNode(node) && !(extended && (node.parent as ts.HeritageClause).token === ts.SyntaxKind.ExtendsKeyword)
  );
}

/** The part of a step that names it: the property, or the tag. */
export function nameNodeOf(step: Step): ts.Node {
  if (!step.member) return (step.node as ts.TaggedTemplateExpression).tag;
  return ts.isPropertyAccessExpression(step.member) ? step.member.name : step.member.argumentExpression;
}
