import ts from "typescript";
import type { RuleContext } from "../rule";
import { isDropped, voidAround } from "./dropped";
import { canFollow, choicesAround, shareSubject } from "./flow";
import { libraryStep } from "./libraries";
import { functionsRunBy } from "./methods";
import { argumentsFor, declarationOf, parameterFor, referencesTo, wholeReference } from "./reader-code";
import {
  contains,
  hasModifier,
  isAssignedTo,
  isAssignment,
  isInlineFunction,
  isMethodCall,
  type MethodCall,
  nextLink,
  returnedExpressions,
  scopeOf,
  unwrap,
  withWrappers,
} from "./syntax";

/** One thing that was done to a library's mutable builder: a step, or else a use, such as running it. */
export type Event = { step: MethodCall; use?: undefined } | { use: ts.Expression; step?: undefined };

interface Search {
  context: RuleContext;
  /** Whether a clone counts as the builder that it was made from. */
  throughClones: boolean;
  /** The calls that were entered on the way here. They decide what a parameter holds. */
  calls: ts.CallExpression[];
  /** Shared by the whole search, which it bounds. */
  seen: Set<ts.Node>;
}

/**
 * What may have been done to the builder that `value` gives, oldest first. It follows the builder back through chains,
 * variables and fields, and into and out of the reader's functions.
 */
export function historyOf(value: ts.Expression, throughClones: boolean, context: RuleContext): Event[] {
  return past(value, { context, throughClones, calls: [], seen: new Set() });
}

/** Whether anything but steps is done with a variable's builder in this part of the code. */
export function isUsedIn(part: ts.Node, variable: ts.NamedDeclaration, context: RuleContext): boolean {
  const search: Search = { context, throughClones: false, calls: [], seen: new Set() };
  return referencesTo(variable, context).some(
    (name) => contains(part, name) && (isRenewed(name, context) || doneWith(name, search).some(({ use }) => use)),
  );
}

function past(value: ts.Expression, search: Search): Event[] {
  const { context, throughClones, calls, seen } = search;
  const node = unwrap(value);
  if (seen.has(node)) return [];
  seen.add(node);
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) return pastOfName(node, search);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap((arm) => past(arm, search));
  if (ts.isAwaitExpression(node)) return past(node.expression, search);
  if (!ts.isCallExpression(node)) return [];

  const step = isMethodCall(node) && libraryStep(node, context);
  if (step) {
    const isKept = step.effect === "mutate" || (throughClones && node.expression.name.text === step.known.clone);
    return isKept ? [...past(node.expression.expression, search), { step: node }] : [];
  }
  const results = (functionsRunBy(node, context) ?? []).flatMap(returnedExpressions);
  return results.flatMap((result) => past(result, { ...search, calls: [...calls, node] }));
}

function pastOfName(name: ts.Identifier | ts.PropertyAccessExpression, search: Search): Event[] {
  const { context, calls } = search;
  const declaration: ts.NamedDeclaration | undefined = declarationOf(name, context);
  if (!declaration || !context.isReaderFile(declaration.getSourceFile())) return [];
  const uses = referencesTo(declaration, context).map(wholeReference);
  // Another function may put a new builder there at any time.
  const isRenewedElsewhere = (use: ts.Expression): boolean =>
    isRenewed(use, context) && homeOf(use) !== homeOf(name) && !ts.isConstructorDeclaration(scopeOf(use));
  if (uses.some(isRenewedElsewhere)) return [];

  let events: Event[] = [];
  if (ts.isVariableDeclaration(declaration) && declaration.initializer) events = past(declaration.initializer, search);
  else if (ts.isParameter(declaration) && ts.isIdentifier(name)) {
    const entered = calls.findLast((call) => functionsRunBy(call, context)?.some((fn) => fn === declaration.parent));
    const given = argumentsFor(declaration, context).filter(({ parent }) => !entered || parent === entered);
    events = given.flatMap((argument) => past(argument, search));
  }

  for (const use of uses) {
    if (use.getText() !== name.getText() || !comesBefore(isAssignedTo(use) ? use.parent : use, name)) continue;
    if (!isRenewed(use, context)) events.push(...doneWith(use, search));
    else {
      const kept = choicesAround(use, name).length > 0 ? events : [];
      events = [...kept, ...past((use.parent as ts.BinaryExpression).right, search)];
    }
  }
  return events;
}

/** The mutating steps that are called on `start`, one after another. */
function stepsFrom(start: ts.Expression, context: RuleContext): MethodCall[] {
  const link = nextLink(withWrappers(start));
  return link && libraryStep(link, context)?.effect === "mutate" ? [link, ...stepsFrom(link, context)] : [];
}

/** Whether `use` is assigned anything but its own builder, which `query = query.where(…)` gives it. */
function isRenewed(use: ts.Expression, context: RuleContext): boolean {
  if (!isAssignedTo(use)) return false;
  let source = unwrap((use.parent as ts.BinaryExpression).right);
  while (isMethodCall(source) && libraryStep(source, context)?.effect === "mutate")
    source = unwrap(source.expression.expression);
  return source.getText() !== use.getText();
}

/** The steps of the chain that starts at `use`, and what then becomes of the builder. */
function doneWith(use: ts.Expression, search: Search): Event[] {
  const { context, seen } = search;
  if (isAssignedTo(use)) return [];
  const steps = stepsFrom(use, context);
  const events: Event[] = steps.map((step) => ({ step }));
  const end = withWrappers(steps.at(-1) ?? use);
  const { parent } = end;
  const goesBack = isAssignment(parent) && parent.left.getText() === use.getText();
  if (goesBack || isDropped(end, context) || voidAround(end)) return events;

  const [fn, other] = (ts.isCallExpression(parent) && functionsRunBy(parent, context)) || [];
  const parameter = fn && !other && parameterFor(end, fn);
  if (!parameter || seen.has(parameter)) return [...events, { use: end }];
  seen.add(parameter);
  const inside = referencesTo(parameter, context).flatMap((each) => doneWith(each, search));
  // Where the caller drops the result, to return the builder is not to use it, unless the function awaits it.
  const unread = isDropped(parent, context) && !hasModifier(fn, ts.ModifierFlags.Async) ? returnedExpressions(fn) : [];
  return [...events, ...inside.filter(({ use }) => !use || !unread.includes(use))];
}

/** Where a callback such as that of `forEach` is written, it runs. */
function callAround(node: ts.Node): ts.Node | undefined {
  const fn = scopeOf(node);
  return isInlineFunction(fn) && isMethodCall(fn.parent) && /^(forEach|map)$/.test(fn.parent.expression.name.text)
    ? fn.parent
    : undefined;
}

function homeOf(node: ts.Node): ts.Node {
  const call = callAround(node);
  return call ? homeOf(call) : scopeOf(node);
}

function comesBefore(first: ts.Node, second: ts.Node): boolean {
  const outside = (node: ts.Node, other: ts.Node): ts.Node => {
    const call = callAround(node);
    return call && !contains(call, other) ? outside(call, other) : node;
  };
  if (homeOf(first) !== homeOf(second) || first.end > second.pos) return false;
  return canFollow(outside(first, second), outside(second, first), shareSubject);
}
