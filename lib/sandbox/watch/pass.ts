import { isAmong } from "../../report/chain/change-text";
import type { Change, LinkRecord, Outcome } from "../../report/trace";
import { compare } from "./compare";
import { listsDiffer, type Look } from "./look";
import { originOf } from "./origin";
import { liveSource, preview, stateOf } from "./preview";
import { isData, isObject } from "./reading";
import type { Scene } from "./scene";
import { findSideEffects } from "./side-effects";

export type LinkEnding = "returned" | "threw" | "skipped";

export interface Call {
  link: number;
  receiver: unknown;
  args: readonly unknown[];
  inner: boolean;
}

export interface OpenPass {
  calledAt: number;
  end(ending: LinkEnding, returned?: unknown): void;
  /** What has changed since the pass returned a promise. */
  since(now: Look, at: number): Partial<Pick<LinkRecord, "changes" | "sideEffects">>;
}

/** Looks before one pass of a link, and again when it ends, and reports what the two looks tell. */
export function beginPass(scene: Scene, { link, receiver: given, args, inner }: Call): OpenPass {
  const receiver = isObject(given) ? given : undefined;
  const { reporter, reader, objects, previous } = scene;
  const { isSameCode, outside } = reader;
  const calledAt = reporter.tick();
  const record: LinkRecord = { kind: "link", link, inner, calledAt, at: calledAt, outcome: "value", changes: [] };
  record.receiver = receiver && objects.idOf(receiver, calledAt);
  if (receiver && !inner) objects.link(receiver, calledAt);
  const watched = inner ? [] : objects.watched();
  const before = inner ? scene.lookAt([receiver]) : scene.lookAround(receiver);
  if (!inner) scene.catchUp(before, calledAt);
  const insides = before.read(receiver)?.kind === "described" ? reader.insidesOf?.(receiver!) : undefined;
  let pending: Look | undefined;

  /** How the receiver, or a copy of it, differs from the receiver as it was. */
  function changesIn(after: Look, object: object): Change[] {
    let held: Set<object> | undefined;
    const isStillHeld = (value: object): boolean =>
      (held ??= after.walk(object, (part) => part === receiver)).has(value);
    const { changes, isCut } = compare({ before, after, isSameCode, isStillHeld }, receiver!, object);
    record.unseen ??=
      before.unseen(receiver!) ?? after.unseen(object) ?? (isCut ? "it is too tangled to compare" : undefined);
    return changes;
  }

  function describeOther(after: Look, result: object): void {
    if (watched.includes(result) || objects.isLinked(result, calledAt)) record.origin = "seen";
    else if (receiver && !args.includes(result)) record.origin = originOf(before, after, receiver, result);
    if (record.origin === "child") scene.children.add(result);
    const reading = after.read(result);
    // A result such as `{ success, get error() }` has no class to tell what it is.
    const isNewRecord = record.origin === "new" && reading?.isLiteral && reading.fields.size > 0;
    if (record.origin === "copy") describeCopy(after, result);
    else if (reading && reading.kind !== "described" && (isData(reading) || isNewRecord || record.origin === "wrapper"))
      record.value = preview(after, result);
  }

  function describeCopy(after: Look, copy: object): void {
    const differences = (record.differences = changesIn(after, copy));
    const isFunction = (value: unknown): boolean => isObject(value) && reader.read(value, 0).kind === "function";
    if (scene.views.has(receiver!) || args.some(isFunction)) scene.views.add(copy);
    if (record.changes.length === 0 || args.length === 0 || after.read(copy)?.kind === "described") return;
    // What `splice` takes out of its receiver, it moves to the result.
    const sizeIn = (look: Look, part: object): number => look.read(part)?.entries?.size ?? 0;
    const hasMoved = [...before.reach(receiver!)].some((part) => sizeIn(after, part) < sizeIn(before, part));
    record.missedCopy =
      !hasMoved && !after.read(copy)?.entries && differences.every((change) => isAmong(change, record.changes));
  }

  function describeSurroundings(after: Look, result: object | undefined): void {
    const isCopy = record.origin === "copy";
    record.sideEffects = findSideEffects(scene, { before, after, at: calledAt, receiver, result, isCopy, previous });
    const others = outside ? [...watched, outside] : watched;
    const isOverlooked = (object: object): boolean =>
      after.isCut(object) && (object === outside || (objects.isLinked(object) && !after.read(object)?.entries));
    if (others.some(isOverlooked)) record.unseen ??= "other objects, which it may have changed, are too large";
  }

  /** A description is a summary, so a link that leaves it as it was may still have changed something. */
  function isOnlyOutlined(after: Look, isStep: boolean): boolean {
    if (!receiver || (record.differences ?? record.changes).length > 0) return false;
    if (isStep) return [...after.reach(receiver)].some((part) => after.read(part)?.kind === "described");
    return insides !== undefined && listsDiffer(insides, reader.insidesOf!(receiver));
  }

  function end(ending: LinkEnding, returned: unknown): void {
    const at = (record.at = reporter.tick());
    const made = ending === "returned" && isObject(returned) ? returned : undefined;
    const after = inner ? scene.lookAt([receiver, made]) : scene.lookAround(receiver, made);
    const reading = after.read(made);
    const isPromise = made !== receiver && reading?.kind === "promise";
    const result = isPromise ? undefined : made;
    const kept: Outcome = isPromise ? "promise" : !result ? "value" : result === receiver ? "same" : "other";
    record.outcome = ending === "returned" ? kept : ending;

    if (receiver) record.changes = changesIn(after, receiver);
    if (result) record.result = objects.idOf(result, at);
    if (record.outcome === "other") describeOther(after, result!);
    else if (isPromise) record.value = reading.text === reading.classes[0] ? undefined : reading.text;
    else if (!result && ending !== "skipped") record.value = preview(liveSource(reader), returned);
    if (reading?.kind === "described") record.summary = stateOf(after, result!);
    // A library's starting point may have no description. What matters then is that its result has one.
    if (result !== receiver && record.summary?.length && before.read(receiver)?.kind === "described")
      record.unseen = undefined;
    const isStep = result === receiver || record.origin === "copy" || (ending === "returned" && returned == null);
    if (isOnlyOutlined(after, isStep)) record.unseen ??= "a library's object is shown only in outline";
    if (typeof given === "string" && typeof returned === "string" && given !== returned) record.isNewText = true;
    if (inner) return reporter.send(record);

    if (isPromise) pending = after;
    if (result) objects.link(result, at);
    describeSurroundings(after, result);
    reporter.send(record);
    scene.report(after, at);
    scene.previous = result;
  }

  function since(after: Look, at: number): ReturnType<OpenPass["since"]> {
    if (!receiver || !pending) return {};
    const { changes } = compare({ before: pending, after, isSameCode }, receiver, receiver);
    // Anything may have run meanwhile, so only what changed through the receiver is put down to this link.
    const effects = findSideEffects(scene, { before: pending, after, at, receiver });
    return { changes, sideEffects: effects.filter(({ through }) => through === record.receiver) };
  }

  return { calledAt, end, since };
}
