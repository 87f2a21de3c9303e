import type { Origin } from "../../report/trace";
import type { Look } from "./look";
import type { Reading } from "./reading";

/** Where a result came from, given that it was in no link or variable before. */
export function originOf(before: Look, after: Look, receiver: object, result: object): Origin | undefined {
  if (before.reach(receiver).has(result)) return "held";
  if (before.read(result)) return;
  if (after.reach(receiver).has(result)) return "child";
  const [source, made] = [before.read(receiver), after.read(result)];
  if (!source || !made || !isSameKind(source, made)) return "new";
  return [...made.fields.values()].includes(receiver) ? "wrapper" : "copy";
}

/** Whether one could be a copy of the other: one's class is or extends the other's, or they have the same members. */
export function isSameKind(source: Reading, made: Reading): boolean {
  if (source.kind !== made.kind || source.kind === "opaque") return false;
  const hasNoClass = ({ kind, isLiteral }: Reading): boolean =>
    kind === "function" || (kind === "object" && !!isLiteral);
  if (hasNoClass(source) !== hasNoClass(made)) return false;
  if (!hasNoClass(source))
    return source.classes.includes(made.classes[0]!) || made.classes.includes(source.classes[0]!);
  // A builder may drop a step once it has been used.
  const [ours, theirs] = source.methods?.size ? [source.methods, made.methods] : [source.fields, made.fields];
  const kept = [...ours.keys()].filter((name) => theirs?.has(name));
  return kept.length > ours.size / 2;
}
