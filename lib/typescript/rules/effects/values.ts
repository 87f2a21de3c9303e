import type ts from "typescript";
import type { FunctionWithBody } from "../lookups/syntax";
import type { RuleContext } from "../rule";

/** An object made during the run. Nothing else can see it yet, so changing it is not an effect. */
export interface Fresh {
  kind: "fresh";
  /** How many branches deep it was made. */
  depth: number;
  fields: Map<string, Value>;
  /** What the fields not listed hold: there are none, they are shared with other objects, or they are deep copies. */
  rest: "none" | "shared" | "fresh";
  /** Known from how it was made, for a copy that is typed `any`, as `Object.create` gives. */
  collection?: "Array" | "Map" | "Set";
}

export type Value =
  | Fresh
  | { kind: "existing" | "receiver" | "sometimes-fresh" | "absent" | "false" }
  | { kind: "function"; fn: FunctionWithBody; closure?: Frame }
  | { kind: "class"; candidates: ts.ClassLikeDeclaration[] };

/** Anything that may have been there before the run, primitives included. */
export const EXISTING: Value = { kind: "existing" };
export const RECEIVER: Value = { kind: "receiver" };
/** An argument that was left out, and a flag that is off. They decide which way `if (into)` goes. */
export const ABSENT: Value = { kind: "absent" };
export const FALSE: Value = { kind: "false" };
const SOMETIMES_FRESH: Value = { kind: "sometimes-fresh" };

export interface Outcome {
  mayThrow: boolean;
}

export interface Simulation {
  context: RuleContext;
  evaluate(node: ts.Expression, frame: Frame): Value;
  /** How many branches and loops enclose the current code. */
  depth: number;
  stepsLeft: number;
  /** The functions under way, outermost first. */
  active: ts.Node[];
  /** The class of the object that the step under study is called on. */
  receiverType?: ts.Type;
  outcome: Outcome;
}

export interface Frame {
  run: Simulation;
  self: Value;
  variables: Map<ts.Node, { value: Value; depth: number }>;
  returned: Value[];
  outer?: Frame;
  /** In a constructor, what `super(...)` does. */
  callSuper?(args: Value[]): void;
}

export function findVariable(declaration: ts.Node, frame?: Frame): { value: Value; depth: number } | undefined {
  return frame && (frame.variables.get(declaration) ?? findVariable(declaration, frame.outer));
}

/** Ends a run that met an effect, or code that it cannot follow. */
export const UNSURE = new Error("The rules cannot follow this code.");

export function giveUp(): never {
  // Most runs end here, and making an error for each would cost more than the run.
  throw UNSURE;
}

export function fresh(run: Simulation, rest: Fresh["rest"] = "shared"): Fresh {
  return { kind: "fresh", depth: run.depth, fields: new Map(), rest };
}

export function mustBeFresh(value: Value | undefined): Fresh {
  return value?.kind === "fresh" ? value : giveUp();
}

/** Runs code that the real program may skip. */
export function inBranch<T>(run: Simulation, body: () => T): T {
  run.depth++;
  const result = body();
  run.depth--;
  return result;
}

/** What is known of a value that is one of the two. `levels` bounds the descent, since objects can form cycles. */
export function either(a: Value, b: Value, levels = 3): Value {
  if (a === b) return a;
  if (a.kind === "fresh" && b.kind === "fresh") {
    const fields = new Map<string, Value>();
    for (const name of new Set([...a.fields.keys(), ...b.fields.keys()])) {
      const [inA, inB] = [a.fields.get(name), b.fields.get(name)];
      fields.set(name, inA && inB && levels > 0 ? either(inA, inB, levels - 1) : EXISTING);
    }
    return { kind: "fresh", depth: Math.min(a.depth, b.depth), fields, rest: a.rest === b.rest ? a.rest : "shared" };
  }
  const isFreshOrReceiver = ({ kind }: Value): boolean => ["fresh", "sometimes-fresh", "receiver"].includes(kind);
  return isFreshOrReceiver(a) && isFreshOrReceiver(b) ? SOMETIMES_FRESH : EXISTING;
}

export function isOff(value: Value): boolean {
  return value === ABSENT || value === FALSE;
}

export function anyOf(values: Value[]): Value {
  return values.length === 0 ? EXISTING : values.reduce((a, b) => either(a, b));
}

export function readField(target: Value, name: string | undefined, run: Simulation): Value {
  if (target.kind !== "fresh") return EXISTING;
  const known = name === undefined ? undefined : target.fields.get(name);
  return known ?? (target.rest === "fresh" ? fresh(run, "fresh") : EXISTING);
}

export function writeField(target: Value, name: string | undefined, value: Value, run: Simulation): void {
  const object = mustBeFresh(target);
  // A field can change through an alias that the run has lost track of, so it must not decide a branch.
  if (isOff(value)) value = EXISTING;
  if (name === undefined) forgetFields(object);
  else object.fields.set(name, run.depth > object.depth ? either(readField(object, name, run), value) : value);
}

/** What `Object.assign` and `{ ...source }` do. */
export function copyFields(target: Fresh, source: Value, run: Simulation): void {
  if (source.kind !== "fresh" || source.rest !== "none") forgetFields(target);
  if (source.kind !== "fresh") return;
  for (const [name, value] of source.fields) if (!name.startsWith("#")) writeField(target, name, value, run);
}

export function forgetFields(object: Fresh): void {
  object.rest = "shared";
  for (const name of object.fields.keys()) if (!name.startsWith("#")) object.fields.delete(name);
}
