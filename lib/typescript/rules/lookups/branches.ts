import ts from "typescript";
import { isAmong } from "../../../libraries/names";
import type { RuleContext } from "../rule";
import { isDropped } from "./dropped";
import { builtInName } from "./external";
import { libraryStep } from "./libraries";
import { onlyRead, ownStep } from "./steps";
import { isLazyBuilder } from "./thenables";
import { referencesTo } from "./reader-code";
import {
  calleeName,
  isAssignedTo,
  isAssignment,
  isInlineFunction,
  type MethodCall,
  nextLink,
  withWrappers,
} from "./syntax";
import { typeOf } from "./type-of";

/** A chain that changes a stored builder, and whose value is then used. */
export interface Branch {
  base: ts.Expression;
  /** The links that return the builder itself. */
  steps: Step[];
  /** The last of those, or the call after it that ends the chain, as `build()` does. */
  end: MethodCall;
  /** What becomes of the builder at once: a method's name, or "await". Undefined while the chain's value is the builder. */
  finish?: string;
  /** The variable that the builder goes into. */
  alias?: ts.VariableDeclaration;
  source: "own" | "library" | "array";
}

export interface Step {
  call: MethodCall;
  /** It adds to what earlier calls gave, where others replace it. */
  adds: boolean;
  changes: boolean;
  source: Branch["source"];
}

export function mutatingStep(call: MethodCall, context: RuleContext): Step | undefined {
  const name = calleeName(call);
  const own = ownStep(call, context);
  if (own) return { call, adds: own === "adds", changes: own !== "none", source: "own" };
  const { known, effect } = libraryStep(call, context) ?? {};
  // Where steps grow the type, chains are kept for their types, and are known to be one object.
  if (known && effect === "mutate" && known.steps === "mutate" && !known.growsType)
    return { call, adds: isAmong(name, known.adds), changes: true, source: "library" };
  const isInPlace = (name === "sort" || name === "reverse") && builtInName(call, context) === `Array.${name}`;
  return isInPlace ? { call, adds: false, changes: true, source: "array" } : undefined;
}

/** Undefined for steps as a plain statement, and for `query = query.where(…)`. */
export function branchFrom(base: ts.Expression, context: RuleContext): Branch | undefined {
  const steps: Step[] = [];
  let link = nextLink(base);
  for (let step; link && (step = mutatingStep(link, context)); link = nextLink(link)) steps.push(step);
  const last = steps.at(-1);
  if (!last || !steps.some((step) => step.changes)) return undefined;

  const { source } = last;
  if (link) return { base, steps, source, end: link, finish: calleeName(link) };
  const value = withWrappers(last.call);
  const { parent } = value;
  if (ts.isAwaitExpression(parent) && typeOf(value, context).getProperty("then"))
    return { base, steps, source, end: last.call, finish: "await" };
  if (isDropped(ts.isAwaitExpression(parent) ? parent : value, context) || ts.isVoidExpression(parent))
    return undefined;
  if (goesBackInto(base, value)) return undefined;
  if (ts.isPropertyAccessExpression(parent)) return { base, steps, source, end: last.call, finish: parent.name.text };
  const isAlias = ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name);
  return { base, steps, source, end: last.call, alias: isAlias ? parent : undefined };
}

function goesBackInto(base: ts.Expression, { parent }: ts.Node): boolean {
  if (isAssignment(parent)) return parent.left.getText() === base.getText();
  // Through a condition, or a helper as in `query = paged(query.where(…))`.
  return ts.isExpression(parent) && !isInlineFunction(parent) && goesBackInto(base, parent);
}

/** Where the value of a branch's variable is wanted. More steps, as statements, only add to the one builder. */
export function readsOfAlias({ alias }: Branch, context: RuleContext): ts.Expression[] {
  return alias ? referencesTo(alias, context).filter((use) => isRead(use, context)) : [];
}

export function isRead(use: ts.Expression, context: RuleContext): boolean {
  const { parent } = use;
  if (isAssignedTo(use) || ts.isTypeQueryNode(parent) || ts.isQualifiedName(parent)) return false;
  // Comparing the two shows that the writer knows, or is finding out.
  if (ts.isBinaryExpression(parent) && /^[=!]==?$/.test(parent.operatorToken.getText())) return false;
  const link = nextLink(use);
  return !link || !mutatingStep(link, context) || branchFrom(use, context) !== undefined;
}

const FILTER = /^((and|or)?(where|having)|filter)/i;
const BUILDS = /^(build|compile|to(sql|query|url|request))/i;
const RUNS = /^(await|run|send|exec.*)$/;

function endsUnchanged({ base, finish = "" }: Branch, context: RuleContext): boolean {
  const type = context.checker.getApparentType(typeOf(base, context));
  // An eager queue has no steps left once it is awaited.
  if (finish === "await" && !isLazyBuilder(type, context)) return false;
  return onlyRead(type.getProperty(finish === "await" ? "then" : finish)?.declarations ?? [], context);
}

/** The steps of a branch that will still be there for the next chain, and that nobody would mean to carry over. */
export function lastingSteps(branch: Branch, next: Branch, context: RuleContext): Step[] {
  const { steps, source, finish } = branch;
  if (source !== "own") return steps.filter((step) => step.adds);
  // A build() may start the builder afresh.
  if (finish && !endsUnchanged(branch, context)) return [];
  // `header("a", 1)` is replaced only by another `header("a", …)`.
  const settingOf = ({ call }: Step): string =>
    `${calleeName(call)} ${call.arguments.length === 2 && ts.isStringLiteralLike(call.arguments[0]!) ? call.arguments[0].text : ""}`;
  const isRepeated = (step: Step): boolean => next.steps.map(settingOf).includes(settingOf(step));
  // A running total is read after each step on purpose. A query or a product is not.
  const endsIn = (pattern: RegExp): boolean => [branch, next].every((each) => pattern.test(each.finish ?? ""));
  return steps.filter((step) =>
    step.adds
      ? endsIn(BUILDS) || endsIn(RUNS) || FILTER.test(calleeName(step.call))
      : step.changes && endsIn(BUILDS) && !isRepeated(step),
  );
}
