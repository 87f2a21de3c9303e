import { limits } from "../../../program/limits";
import { asOverhead } from "../overhead";
import { watchPromise } from "../promises";
import type { Reporter } from "../../../sandbox/worker/reporter";
import type { LinkRecord } from "../../../report/trace";
import { watchBuiltIns } from "./built-ins";
import { createObjectTable } from "./objects";
import { preview } from "./preview";
import { findProperty, isObject, isPlain, prototypesOf, readContainer } from "./reflect";
import { diffSnapshots, sharedContainers, type Snapshot, takeSnapshot } from "./snapshot";

/** Calls inside methods get only part of the budget, so that they cannot crowd out the reader's own chains. */
const mostInnerRecords = limits.linkRecords / 4;
const fullReason = `at ${limits.linkRecords / 1000},000 link records`;
const mostNameEvents = 2 * limits.linkRecords;

export type Ending = "returned" | "threw" | "skipped";
export type EndLink = (ending: Ending, result?: unknown) => void;

export interface LinkWatcher {
  /** Notes the state before a link. Returns what to call after it, or nothing when there is no room for a record. */
  begin(link: number, receiver: unknown, inner: boolean): EndLink | undefined;
  name(variable: string, value: unknown): void;
  awaited(link: number, done: boolean, value: unknown): void;
}

export function createLinkWatcher(reporter: Reporter): LinkWatcher {
  const builtInsAreIntact = watchBuiltIns();
  const variables: Record<string, { value: unknown; id?: number }> = Object.create(null);
  let records = 0;
  let innerRecords = 0;
  let nameEvents = 0;
  let cutReason: string | undefined;

  const objects = createObjectTable(reporter, (object, id, at) => {
    for (const variable in variables) if (variables[variable]!.value === object) bind(variable, object, id, at);
  });

  function bind(variable: string, value: unknown, id: number | undefined, at: number): void {
    const changed = variables[variable]?.id !== id;
    variables[variable] = { value, id };
    if (changed && nameEvents++ < mostNameEvents) reporter.send({ kind: "name", at, variable, object: id });
  }

  function cut(reason: string): undefined {
    if (cutReason !== reason) reporter.send({ kind: "trace-cut", reason });
    cutReason = reason;
  }

  /** Whatever goes wrong while looking, such as a stack that is nearly full, must not reach the program. */
  function safely<T>(look: () => T): T | undefined {
    try {
      return asOverhead(() =>
        builtInsAreIntact() ? look() : cut("where the program replaced a built-in that the inspector needs"),
      );
    } catch {
      return undefined;
    }
  }

  function describe(value: unknown): { object?: number; value?: string } {
    const object = isObject(value) && !isData(value) ? objects.knownId(value) : undefined;
    return object ? { object } : { value: preview(value) };
  }

  function describeResult(record: LinkRecord, receiver: unknown, result: object, before?: Snapshot): void {
    if (result !== receiver && prototypesOf(result).includes(Promise.prototype)) {
      record.outcome = "promise";
      const { link, calledAt, inner } = record;
      watchPromise(result, (rejected, value) =>
        safely(() => {
          const at = reporter.tick();
          reporter.send({ kind: "settled", at, link, calledAt, rejected, ...describe(value) });
          if (!inner) objects.reportStates(at, []);
        }),
      );
      return;
    }
    const isNew = !objects.wasSeenBefore(result, record.calledAt) && !before?.holds.has(result);
    record.outcome = result === receiver ? "same" : "other";
    record.result = objects.idOf(result, record.at);
    if (result === receiver) return;
    if (before && isNew && isObject(receiver) && isSameKind(receiver, result)) {
      const copy = takeSnapshot(result);
      record.copy = { changes: diffSnapshots(before, copy), shares: sharedContainers(takeSnapshot(receiver), copy) };
    } else if (isData(result)) {
      record.value = preview(result);
    }
  }

  function begin(link: number, receiver: unknown, inner: boolean): EndLink {
    const calledAt = reporter.tick();
    const subject = isObject(receiver) ? receiver : undefined;
    const receiverId = subject && objects.idOf(subject, calledAt);
    const before = subject && takeSnapshot(subject);
    if (subject && !inner) objects.reportStates(calledAt, [subject]);

    const end: EndLink = (ending, result) => {
      const at = reporter.tick();
      const outcome = ending === "returned" ? "value" : ending;
      const changes = subject && before ? diffSnapshots(before, takeSnapshot(subject)) : [];
      const record: LinkRecord = { kind: "link", link, inner, calledAt, at, outcome, receiver: receiverId, changes };
      if (before?.partial) record.partial = true;
      if (ending === "returned" && isObject(result)) describeResult(record, receiver, result, before);
      else if (ending !== "skipped") record.value = preview(result);
      reporter.send(record);
      if (!inner) objects.reportStates(at, [record.result && result, subject].filter(isObject));
    };
    return (ending, result) => safely(() => end(ending, result));
  }

  return {
    begin(link, receiver, inner) {
      if (records >= limits.linkRecords) return cut(fullReason);
      if (inner && innerRecords++ >= mostInnerRecords)
        return cut(`at ${mostInnerRecords} records of calls inside methods`);
      records++;
      return safely(() => begin(link, receiver, inner));
    },
    name(variable, value) {
      bind(variable, value, isObject(value) ? objects.knownId(value) : undefined, reporter.tick());
    },
    awaited: (link, done, value) =>
      safely(() => {
        const at = reporter.tick();
        reporter.send({ kind: "await", at, link, done, ...(done && describe(value)) });
        if (done) objects.reportStates(at, []);
      }),
  };
}

/** Objects that say more by their contents than by a label. */
function isData(object: object): boolean {
  return isPlain(object) || readContainer(object, 0) !== undefined;
}

/** Whether one object could be a copy of the other: they share a class, or are plain objects with the same methods. */
function isSameKind(source: object, result: object): boolean {
  if (isPlain(source) && isPlain(result)) {
    const keys = Reflect.ownKeys(source).slice(0, 20);
    return keys.length > 0 && keys.every((key) => findProperty(result, key));
  }
  if (isPlain(source) || isPlain(result) || typeof source === "function") return false;
  const [ofSource, ofResult] = [prototypesOf(source), prototypesOf(result)];
  return ofSource.includes(ofResult[0]!) || ofResult.includes(ofSource[0]!);
}
