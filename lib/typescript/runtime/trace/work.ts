import { mostWork } from "../../../report/trace";
import { isObject } from "../../../sandbox/watch/reading";
import type { Reporter } from "../../../sandbox/worker/reporter";
import { watchPromise } from "../promises";
import type { TimerWatcher } from "../timers";
import { type Closure, closureOf, stamp, type Variables, type Written } from "./hidden-state";
import { isProxy } from "../proxies";
import { keyName, keysOf, ownValue } from "./reflect";

const { getOwnPropertyDescriptor } = Reflect;
const mostClockEvents = 10_000;
const mostTasksInArgument = 20;

/** A pass of one of the reader's links, as the owner of the work that it leads to. */
interface Owner {
  calledAt: number;
  isInCall: boolean;
  pieces: number;
  /** How many of the functions that it made or was given have yet to run. */
  waiting: number;
}

/** A function belongs to the link that it was given to, or else to the one during which it was made. */
interface Task extends Closure {
  maker?: Owner;
  /** Each link that it was given to gets one of its runs, in turn. */
  takers?: Owner[];
  runs?: number;
}

/** One run of an instrumented function. */
export interface Frame {
  done?(failed: boolean): void;
  /** Set if a link that was handed the function wants to know how this run ended. */
  report?(threw: boolean, value: unknown): void;
  /** What it returned or threw. */
  value?: unknown;
  /** What to restore. An async function changes nothing, since nothing would restore it at an `await`. */
  outer?: { owner: Owner | undefined };
  failed?: boolean;
  isHandedOn?: boolean;
}

export interface Work {
  /** Makes a pass the owner of the work that starts, until the function that this returns is called. */
  own(calledAt: number, method: unknown, args: readonly unknown[]): () => void;
  hooks: object;
  timers: TimerWatcher;
}

/** Finds which link each piece of async work belongs to. Its hooks are on the hot path. */
export function createWork(reporter: Reporter): Work {
  let current: Owner | undefined;
  let called: Task | undefined;
  let clockEvents = 0;

  function start(owner: Owner | undefined, isTask: boolean): Frame["done"] {
    if (!owner || owner.pieces++ >= mostWork) return;
    const startedAt = reporter.tick();
    reporter.send({ kind: "work", at: startedAt, calledAt: owner.calledAt, isTask });
    return (failed) => reporter.send({ kind: "work-done", at: reporter.tick(), startedAt, failed });
  }

  function ownerOf(task: Task): Owner | undefined {
    const { takers, runs = 0 } = task;
    if (!takers) return task.maker;
    const last = takers[takers.length - 1]!;
    task.runs = last.isInCall ? takers.length : runs + 1;
    // A function with a name may be called from anywhere, so only one run is put down to each link.
    return last.isInCall ? last : (takers[runs] ?? (task.written === "other" ? task.maker : last));
  }

  const timers: TimerWatcher = {
    started() {
      const done = start(current, false);
      return done && (() => done(false));
    },
    advanced(ms) {
      if (clockEvents++ < mostClockEvents) reporter.send({ kind: "clock", at: reporter.tick(), ms });
    },
  };

  const made = (names: string, read: Variables["read"], written: Written): Task => ({
    names,
    read,
    written,
    maker: current,
  });

  const hooks = {
    fn(names: string, read: Variables["read"], written: Written, make: (task: Task) => unknown): unknown {
      const task = made(names, read, written);
      if (current && written !== "other") current.waiting++;
      const fn = make(task);
      stamp(fn, task);
      return fn;
    },
    declared: (names: string, read: Variables["read"], fn: unknown) => stamp(fn, made(names, read, "other")),
    literal(names: string, read: Variables["read"], object: object, keys: unknown[], isPassed: boolean): object {
      const task: Task = isPassed ? made(names, read, "member") : { names, read, written: "member" };
      for (let index = 0; index < keys.length; index++) {
        const member = isObject(keys[index]) ? undefined : getOwnPropertyDescriptor(object, keys[index] as string);
        stamp(member?.get ?? member?.set ?? member?.value, task);
      }
      return object;
    },
    task: (holder: unknown, key?: string) => closureOf(key && isObject(holder) ? ownValue(holder, key) : holder),
    enter(task: Task | undefined, isAsync: boolean): Frame | undefined {
      const taskOwner = task && task !== called ? ownerOf(task) : undefined;
      if (taskOwner?.isInCall) taskOwner.waiting--;
      if (!isAsync && (!taskOwner || taskOwner.isInCall)) return;
      const done = start(taskOwner ?? current, taskOwner !== undefined);
      if (!done || isAsync) return done && { done };
      const frame = { done, outer: { owner: current } };
      current = taskOwner;
      return frame;
    },
    gives(frame: Frame | undefined, value: unknown): unknown {
      if (frame) frame.value = value;
      if (frame?.done && !frame.isHandedOn) frame.isHandedOn = watchPromise(value, frame.done);
      return value;
    },
    fails(frame: Frame | undefined, error: unknown): unknown {
      if (!frame) return error;
      frame.failed = true;
      return (frame.value = error);
    },
    leave(frame: Frame | undefined): void {
      if (frame?.outer) current = frame.outer.owner;
      frame?.report?.(frame.failed === true, frame.value);
      if (frame && !frame.isHandedOn) frame.done?.(frame.failed === true);
    },
  };

  return {
    hooks,
    timers,
    own(calledAt, method, args) {
      const outer = { current, called };
      const owner: Owner = { calledAt, isInCall: true, pieces: 0, waiting: 0 };
      for (const value of args.slice(0, mostTasksInArgument).flatMap(withMembers)) {
        const task: Task | undefined = closureOf(value);
        if (!task || task.takers?.at(-1) === owner || task === closureOf(method)) continue;
        (task.takers ??= []).push(owner);
        owner.waiting++;
      }
      current = owner;
      called = closureOf(method);
      return () => {
        owner.isInCall = false;
        if (owner.waiting > 0) reporter.send({ kind: "queued", calledAt });
        current = outer.current;
        called = outer.called;
      };
    },
  };
}

/** Whether a method is one that a link made or was given, to be run later. */
export function isQueued(method: unknown): boolean {
  const task: Task | undefined = closureOf(method);
  return task?.written === "member" && (task.maker ?? task.takers) !== undefined;
}

const withMembers = (value: unknown): unknown[] => [value, ...membersOf(value).map(([, member]) => member)];

/** A step may be given as `{ name, run }`, or in a list. */
export function membersOf(value: unknown): [name: string, member: unknown][] {
  if (typeof value !== "object" || value === null || isProxy(value)) return [];
  const isLong = Array.isArray(value)
    ? value.length > mostTasksInArgument
    : Reflect.getPrototypeOf(value) !== Object.prototype;
  const keys = isLong ? [] : (keysOf(value) ?? []).slice(0, mostTasksInArgument);
  return keys.map((key) => [Array.isArray(value) ? `[${keyName(key)}]` : keyName(key), ownValue(value, key)]);
}
