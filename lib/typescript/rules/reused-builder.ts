import ts from "typescript";
import {
  type Branch,
  branchFrom,
  isRead,
  lastingSteps,
  mutatingStep,
  readsOfAlias,
  type Step,
} from "./lookups/branches";
import { copyFirst } from "./lookups/copy-first";
import { isDropped, isExperiment } from "./lookups/dropped";
import { canFollow, repeaterOf } from "./lookups/flow";
import { knownOf } from "./lookups/libraries";
import { oncePerProgram } from "./lookups/once";
import { declarationOf, referencesTo, wholeReference } from "./lookups/reader-code";
import {
  calleeName,
  chainEnd,
  contains,
  descendants,
  hasModifier,
  isAssignedTo,
  isMethodCall,
  isShortCircuit,
  isThis,
  linksOf,
  nextLink,
  scopeOf,
  withWrappers,
} from "./lookups/syntax";
import { lineOf, shortTypeName } from "./lookups/wording";
import { typeOf } from "./lookups/type-of";
import type { Rule, RuleContext } from "./rule";

/** A variable or field that holds a builder, and all that is done with it. */
interface Base {
  declaration: ts.NamedDeclaration;
  uses: ts.Expression[];
  branches: Branch[];
}

const STARTS_AFRESH = /^(clear|reset)/;

export const reusedBuilder: Rule = {
  name: "reused-builder",
  description: "Two chains from one mutable builder, used as if they were separate",
  fixes: "behaviour",
  kinds: [ts.SyntaxKind.CallExpression],
  check(node, context) {
    if (!isMethodCall(node)) return undefined;
    const start = node.expression.expression;
    if (!ts.isIdentifier(start) && !(ts.isPropertyAccessExpression(start) && isThis(start.expression)))
      return undefined;
    if (isDropped(node, context) || !mutatingStep(node, context)) return undefined;
    const declaration = declarationOf(start, context);
    const base = declaration && baseOf(declaration, context);
    const branch = base?.branches.find((each) => each.base === start);
    if (!base || !branch) return undefined;

    const harm =
      clashWithEarlier(branch, base, context) ??
      clashWithItself(branch, base, context) ??
      clashWithBase(branch, base, context);
    if (!harm || isExperiment(node)) return undefined;
    const fix = copyFirst(branch, base.branches, context);
    const type = shortTypeName(typeOf(start, context), context);
    const remedy = fix ? "start each chain from a copy" : "make a new one for each chain, with a function";
    return {
      node: branch.end,
      message:
        `${calleeName(node)}() changes ${start.getText()} and returns that same ${type}, so ${harm}. ` +
        `If that is meant, write the steps as a statement of their own. If not, ${remedy}.`,
      fix,
    };
  },
};

const baseOf = oncePerProgram((declaration: ts.NamedDeclaration, context): Base | undefined => {
  const isStored =
    ts.isVariableDeclaration(declaration) ||
    ts.isParameter(declaration) ||
    ts.isBindingElement(declaration) ||
    ts.isPropertyDeclaration(declaration);
  if (!isStored || !context.isReaderFile(declaration.getSourceFile())) return undefined;
  const uses = referencesTo(declaration, context).map(wholeReference);
  return { declaration, uses, branches: uses.flatMap((use) => branchFrom(use, context) ?? []) };
});

/** Whether the variable is given another builder, or the builder is emptied, somewhere in the range. */
function isRenewed({ uses }: Base, file: ts.SourceFile, from: number, to: number): boolean {
  return uses.some((use) => {
    if (use.getSourceFile() !== file || use.pos < from || use.pos >= to) return false;
    if (!isAssignedTo(use)) return linksOf(chainEnd(use)).some((link) => STARTS_AFRESH.test(calleeName(link)));
    const links = linksOf((use.parent as ts.BinaryExpression).right);
    return (
      links[0]?.expression.expression.getText() !== use.getText() ||
      links.some((link) => /clone|copy/i.test(calleeName(link)))
    );
  });
}

function clashWithEarlier(second: Branch, base: Base, context: RuleContext): string | undefined {
  const file = second.base.getSourceFile();
  const first = base.branches.findLast(
    (other) =>
      other.base.getSourceFile() === file &&
      other.end.end <= second.base.pos &&
      other.base.getText() === second.base.getText() &&
      canFollow(other.end, second.base) &&
      (isStillHeld(other, second, context)
        ? !isRenewed(base, file, other.end.end, second.base.pos)
        : leaksInto(other, second, context) && !isRenewed(base, file, other.end.end, second.end.end)),
  );
  return (
    first &&
    `this chain is not separate from the one on ${lineOf(first.base, second.base)}: there is one object, with the steps of both`
  );
}

/** Whether the first chain's value is the builder, and is yet to be used when the second changes it. */
function isStillHeld(first: Branch, second: Branch, context: RuleContext): boolean {
  if (first.finish) return false;
  if (!first.alias) {
    const holder = withWrappers(first.end).parent;
    const list = ts.isPropertyAssignment(holder) ? holder.parent : holder;
    return (
      (ts.isArrayLiteralExpression(list) || ts.isObjectLiteralExpression(list) || ts.isCallOrNewExpression(list)) &&
      contains(list, second.end)
    );
  }
  const uses = referencesTo(first.alias, context);
  if (uses.some(isAssignedTo)) return false;
  if (uses.length === 0 || hasModifier(first.alias, ts.ModifierFlags.Export)) return !second.finish;
  return readsOfAlias(first, context).some(
    (use) =>
      use.pos >= second.base.pos &&
      (scopeOf(use) !== scopeOf(second.end) || contains(second.end, use) || canFollow(second.end, use)),
  );
}

/** Whether the first chain, which is over, has left steps behind that the second does not expect. */
function leaksInto(first: Branch, second: Branch, context: RuleContext): boolean {
  if (first.alias && readsOfAlias(first, context).length === 0) return false;
  // The same arguments again go a step further, or take one back, on purpose.
  const given = ({ call }: Step): string => call.arguments.map((argument) => argument.getText()).join();
  const isEchoed = (step: Step): boolean =>
    given(step) !== "" && second.steps.some((other) => given(other) === given(step));
  if (lastingSteps(first, second, context).every(isEchoed)) return false;
  return first.source === "own" || first.finish === "await" || second.steps[0]!.adds;
}

function clashWithItself(branch: Branch, base: Base, context: RuleContext): string | undefined {
  const { declaration } = base;
  const repeater =
    ts.isPropertyDeclaration(declaration) || !ts.isIdentifier(branch.base)
      ? undefined
      : repeaterOf(branch.end, declaration);
  if (!repeater || isRenewed(base, repeater.getSourceFile(), repeater.pos, repeater.end)) return undefined;
  const isMapped =
    !branch.finish &&
    (ts.isFunctionLike(repeater)
      ? ts.isCallExpression(repeater.parent) &&
        isMethodCall(repeater.parent) &&
        /map$/i.test(calleeName(repeater.parent)) &&
        isResultOf(repeater, branch.end)
      : isPushed(branch.end));
  if (isMapped && branch.source !== "array") return "every turn gives one object, with the steps of them all";

  const varies = ({ call }: Step): boolean =>
    call.arguments
      .flatMap((argument) => descendants(argument, ts.isIdentifier))
      .some((name) => {
        const source = declarationOf(name, context);
        return source !== undefined && contains(repeater, source) && !contains(call, source);
      });
  if (branch.source === "library" && !branch.steps[0]!.adds) return undefined;
  const lasting = lastingSteps(branch, branch, context);
  if (lasting.some(varies)) return "each time that this chain runs, it still has the steps of the times before";
  const isRival = (other: Branch): boolean =>
    !contains(repeater, other.end) && !ts.isSourceFile(scopeOf(other.end)) && leaksInto(branch, other, context);
  const rival =
    ts.isFunctionLike(repeater) && ts.isSourceFile(scopeOf(declaration)) ? base.branches.find(isRival) : undefined;
  return rival && `its steps are still there for the chain on ${lineOf(rival.base, branch.base)}`;
}

function isResultOf(fn: ts.Node, value: ts.Expression): boolean {
  const { parent } = withWrappers(value);
  return scopeOf(value) === fn && (parent === fn || ts.isReturnStatement(parent) || ts.isPropertyAssignment(parent));
}

function isPushed(value: ts.Expression): boolean {
  const { parent } = withWrappers(value);
  return isMethodCall(parent) && calleeName(parent) === "push";
}

/** `start.add(1, "day").diff(start)`, or `const end = start.add(1, "day")` with both names then used side by side. */
function clashWithBase(branch: Branch, base: Base, context: RuleContext): string | undefined {
  const { alias, end, finish } = branch;
  const isGivenToEnd = (use: ts.Node): boolean => end.arguments.some((argument) => contains(argument, use));
  if (finish && knownOf(branch.base, context)?.isValue && base.uses.some(isGivenToEnd))
    return `${finish}() is given a value that has already changed`;
  if (!alias || branch.source === "array" || referencesTo(alias, context).some(isAssignedTo)) return undefined;
  const isPlainRead = (use: ts.Expression): boolean =>
    use.getSourceFile() === end.getSourceFile() &&
    use.pos >= end.end &&
    scopeOf(use) === scopeOf(end) &&
    isRead(use, context) &&
    !branchFrom(use, context);
  const isPaired = (use: ts.Expression): boolean =>
    !isRenewed(base, use.getSourceFile(), end.end, use.pos) &&
    readsOfAlias(branch, context).some((other) => isPlainRead(other) && areSideBySide(use, other));
  if (!base.uses.filter(isPlainRead).some(isPaired)) return undefined;
  return `${alias.name.getText()} is another name for it, and both are used below as if they differed`;
}

/** Both go into one list, one is given to the other's method, or both are put to the same use. */
function areSideBySide(a: ts.Expression, b: ts.Expression): boolean {
  const listOf = ({ parent }: ts.Node): ts.Node => (ts.isObjectLiteralElement(parent) ? parent.parent : parent);
  const [linkA, linkB] = [nextLink(a), nextLink(b)];
  if (listOf(a) === listOf(b))
    return !ts.isConditionalExpression(a.parent) && !(ts.isBinaryExpression(a.parent) && isShortCircuit(a.parent));
  if (linkA === b.parent || linkB === a.parent) return true;
  const isSameUse =
    linkA && linkB
      ? linkA.getText().slice(a.getWidth()) === linkB.getText().slice(b.getWidth())
      : ts.isAwaitExpression(a.parent) && ts.isAwaitExpression(b.parent);
  return isSameUse && (a.pos < b.pos ? canFollow(a, b) : canFollow(b, a));
}
