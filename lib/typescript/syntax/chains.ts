import ts from "typescript";
import { createStageFinder, type FindStages } from "./pipes";
import { forEachDescendant } from "./spans";
import { isReference, skipNonNull, unwrap } from "./wrappers";

export type Member = ts.PropertyAccessExpression | ts.ElementAccessExpression;

/** One step along a chain. A `read` is a link only if it turns out to run a getter. */
export type Step = { id: number } & (
  | { kind: "read"; node: Member; member: Member }
  | { kind: "call"; node: ts.CallExpression; member: Member | undefined; stages: Stage[] }
  | { kind: "tag"; node: ts.TaggedTemplateExpression; member: Member | undefined }
);

/** An argument of a pipe, which is a link if it turns out to be a function. */
export interface Stage {
  id: number;
  kind: "stage";
  node: ts.Expression;
  pipe: Step;
}

export interface Chain {
  node: ts.Expression;
  /** What the first step is applied to. For a bare tagged template or `pipe(…)`, the function. */
  root: ts.Expression;
  steps: Step[];
}

/** The chains of a program's files. Step ids count up across files, so the same text always gives the same ids. */
export function findChains(files: readonly ts.SourceFile[]): Chain[] {
  const chains: Chain[] = [];
  const taken = new Set<ts.Node>();
  const stagesOf = createStageFinder(files);
  let nextId = 0;
  for (const file of files) {
    forEachDescendant(file, (node) => {
      const chain = taken.has(node) ? undefined : chainEndingAt(node, stagesOf);
      if (!chain) return;
      for (let inner = chain.node; inner !== chain.root; inner = operandOf(inner) ?? chain.root) taken.add(inner);
      for (const link of linksOf(chain)) link.id = nextId++;
      chains.push(chain);
    });
  }
  return chains;
}

/** Every `await`, which is a link if it turns out to run a thenable. Their ids follow those of all other links. */
export function findAwaits(files: readonly ts.SourceFile[]): ts.AwaitExpression[] {
  const awaits: ts.AwaitExpression[] = [];
  for (const file of files)
    forEachDescendant(file, (node) => ts.isAwaitExpression(node) && canBeRewritten(node) && awaits.push(node));
  return awaits;
}

/** In the order of their ids, which is the order in which they return. */
export function linksOf({ steps }: Chain): (Step | Stage)[] {
  return steps.flatMap((step): (Step | Stage)[] => (step.kind === "call" ? [...step.stages, step] : [step]));
}

function chainEndingAt(node: ts.Node, stagesOf: FindStages): Chain | undefined {
  if (!isMember(node) && !ts.isCallExpression(node) && !ts.isTaggedTemplateExpression(node)) return;
  if (isMember(node) && isReference(node)) return;
  // Cutting an optional chain in two would end its short circuit early.
  if (ts.isOptionalChain(node) && ts.isOptionalChain(node.parent) && node.parent.expression === node) return;

  const steps: Step[] = [];
  let root: ts.Expression = node;
  for (let step = stepAt(root, stagesOf); step; step = stepAt(root, stagesOf)) {
    steps.push(step);
    root = operandOf(step.member ?? step.node)!;
    if (!step.member) break;
  }
  steps.reverse();
  if (steps.length === 0 || ts.isOptionalChain(root) || isConsole(root) || !canBeRewritten(node)) return;
  const onlyReads = steps.every((step) => step.kind === "read");
  if (onlyReads && (steps.length < 2 || ts.findAncestor(node, ts.isClassLike))) return;
  return { node, root, steps };
}

function stepAt(expression: ts.Expression, stagesOf: FindStages): Step | undefined {
  const node = skipNonNull(expression);
  if (isMember(node)) {
    return node.expression.kind === ts.SyntaxKind.SuperKeyword
      ? undefined
      : { id: 0, kind: "read", node, member: node };
  }
  if (ts.isCallExpression(node)) {
    const callee = skipNonNull(node.expression);
    const step: Step = { id: 0, kind: "call", node, member: isMember(callee) ? callee : undefined, stages: [] };
    step.stages = stagesOf(node).map((argument) => ({ id: 0, kind: "stage", node: argument, pipe: step }));
    return step.member || step.stages.length > 0 ? step : undefined;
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

/** The part of a step that names it: the property, the tag or the function. */
export function nameNodeOf(step: Step): ts.Node {
  if (!step.member) return operandOf(step.node)!;
  return ts.isPropertyAccessExpression(step.member) ? step.member.name : step.member.argumentExpression;
}
