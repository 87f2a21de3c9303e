import type { Change, LinkRecord, Outcome, Share } from "../../report/trace";
import { compare } from "./compare";
import type { Look } from "./look";
import { originOf } from "./origin";
import { liveSource, preview, stateOf } from "./preview";
import { isData, isObject, type Reader } from "./reading";
import type { Scene } from "./scene";
import { findAffected } from "./side-effects";

const mostArguments = 50;

export type LinkEnding = "returned" | "threw" | "skipped";

export interface Call {
  link: number;
  receiver: object | undefined;
  args: readonly unknown[];
  inner: boolean;
}

export interface OpenPass {
  calledAt: number;
  end(ending: LinkEnding, returned?: unknown): void;
  /** What has changed since the pass returned a promise. */
  since(now: Look): Partial<Pick<LinkRecord, "changes" | "sideEffects">>;
}

/** Looks before one pass of a link, and again when it ends, and reports what the two looks tell. */
export function beginPass(scene: Scene, { link, receiver, args, inner }: Call): OpenPass {
  const { reporter, reader, objects, sharing } = scene;
  const { isSameCode, outside } = reader;
  const calledAt = reporter.tick();
  const record: LinkRecord = { kind: "link", link, inner, calledAt, at: calledAt, outcome: "value", changes: [] };
  record.receiver = receiver && objects.idOf(receiver, calledAt);
  if (receiver && !inner) objects.link(receiver, calledAt);
  const watched = inner ? [] : objects.watched();
  const before = inner ? scene.lookAt([receiver]) : scene.lookAround(receiver);
  const involve = (object: object): number => scene.involve(object, before, calledAt);
  if (!inner) scene.report(before, calledAt);
  const sharesBefore = findShares(before, receiver);
  let pending: Look | undefined;

  function findShares(look: Look, object: object | undefined): Share[] {
    if (!object || inner) return [];
    const canShare = (other: object): boolean =>
      objects.isLinked(other) || (!!look.read(other) && !isData(look.read(other)!));
    return sharing.find(look, before, object, [...(receiver ? [receiver] : []), ...watched.filter(canShare)], involve);
  }

  /** How the receiver, or a copy of it, differs from the receiver as it was. */
  function changesIn(after: Look, object: object): Change[] {
    let given: Set<unknown> | undefined;
    let held: Set<object> | undefined;
    const isArgument = (value: unknown): boolean => (given ??= givenValues(reader, args)).has(value);
    const isStillHeld = (value: object): boolean =>
      (held ??= after.walk(object, (part) => part === receiver)).has(value);
    const { changes, isCut } = compare({ before, after, isSameCode, isArgument, isStillHeld }, receiver!, object);
    record.unseen ??=
      before.unseen(receiver!) ?? after.unseen(object) ?? (isCut ? "it is too tangled to compare" : undefined);
    return changes;
  }

  function describeOther(after: Look, result: object): void {
    if (watched.includes(result) || objects.isLinked(result, calledAt)) record.origin = "seen";
    else if (receiver && !args.includes(result)) record.origin = originOf(before, after, receiver, result);
    if (record.origin === "child") scene.children.add(result);
    const reading = after.read(result);
    if (record.origin === "copy") record.differences = changesIn(after, result);
    else if (reading && reading.kind !== "described" && (isData(reading) || record.origin === "wrapper"))
      record.value = preview(after, result);
  }

  function describeSurroundings(after: Look, result: object | undefined): void {
    const gainer = result === receiver || record.origin === "held" ? undefined : result;
    record.shares = [...sharesBefore, ...findShares(after, receiver), ...findShares(after, gainer)];
    const others = outside ? [...watched, outside] : watched;
    record.sideEffects = findAffected(scene, { before, after, receiver, result, changes: record.changes }, others).map(
      (effect) => ({ ...effect, object: effect.object === outside ? undefined : involve(effect.object) }),
    );
    const isOverlooked = (object: object): boolean =>
      after.isCut(object) && (object === outside || (objects.isLinked(object) && !after.read(object)?.entries));
    if (others.some(isOverlooked)) record.unseen ??= "other objects, which it may have changed, are too large";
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
    const looksUnchanged = (record.differences ?? (result === receiver ? record.changes : undefined))?.length === 0;
    if (looksUnchanged && [...after.reach(result!)].some((part) => after.read(part)?.isShortened))
      record.unseen ??= "its description is shortened";
    if (inner) return reporter.send(record);

    if (isPromise) pending = after;
    if (result) objects.link(result, at);
    describeSurroundings(after, result);
    reporter.send(record);
    scene.report(after, at);
  }

  function since(after: Look): ReturnType<OpenPass["since"]> {
    if (!receiver || !pending) return {};
    const { changes } = compare({ before: pending, after, isSameCode }, receiver, receiver);
    const affected = findAffected(scene, { before: pending, after, receiver, changes }, watched);
    const shared = affected.filter(({ relation }) => relation === "sharing");
    return { changes, sideEffects: shared.map((effect) => ({ ...effect, object: involve(effect.object) })) };
  }

  return { calledAt, end, since };
}

/** The arguments, and what stands directly in those that are data or functions. */
function givenValues(reader: Reader, args: readonly unknown[]): Set<unknown> {
  const given = args.slice(0, mostArguments).flatMap((value) => {
    const reading = isObject(value) ? reader.read(value, mostArguments) : undefined;
    const opens = reading && (isData(reading) || reading.kind === "function");
    return opens ? [value, ...reading.fields.values(), ...(reading.entries?.values ?? [])] : [value];
  });
  return new Set(given.filter((value) => value !== undefined));
}
