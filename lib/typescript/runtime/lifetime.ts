import { type ProgramEnd, programUrl } from "../../sandbox/protocol";
import { inspectValue } from "./format";
import { explainMissingGlobal } from "./globals";
import { rejectedPromise, whenSettled } from "./promises";
import { createTimers } from "./timers";

const { setTimeout: realSetTimeout, queueMicrotask: realQueueMicrotask } = globalThis;
const { apply } = Reflect;
const NativeError = Error;

/** How long a stuck `await` is given, in case it waits on a browser API that is not counted below. */
const graceMs = 200;
const longestErrorText = 20_000;

export interface Lifetime {
  globals: Record<string, unknown>;
  /** Keeps the run going while a response is read. It is asked for, since naming Response slows each run in Node. */
  countBodyReads(): void;
  watch(main: Promise<unknown>): void;
  onUncaught(error: unknown, rejection: boolean): void;
}

/** Decides when a program is over, by Node's rule: at the first uncaught error, or when nothing is left to wait for. */
export function createLifetime(end: (how: ProgramEnd) => void): Lifetime {
  const drained = {};
  let mainDone = false;
  let hostCalls = 0;
  let activity = 0;

  const fail = (error: unknown, rejection: boolean): void => end({ how: "threw", rejection, ...describeThrown(error) });
  const isIdle = (): boolean => !timers.hasPending() && hostCalls === 0;

  function runTask(task: () => void): void {
    try {
      task();
    } catch (error) {
      fail(error, false);
    }
  }

  function considerEnding(): void {
    const seen = ++activity;
    const whenStillIdle = (act: () => void, ms: number): unknown =>
      realSetTimeout(() => seen === activity && isIdle() && act(), ms);
    // Unhandled rejections are announced in order, so once this one is heard, none of the program's is left.
    if (mainDone) whenStillIdle(() => rejectedPromise(drained), 0);
    else whenStillIdle(() => end({ how: "unsettled" }), graceMs);
  }

  function countHostCalls(prototype: object): void {
    for (const [name, { value: method }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (typeof method !== "function" || name === "constructor") continue;
      const counted = function (this: unknown, ...args: unknown[]): unknown {
        const result: unknown = apply(method, this, args);
        if (!(result instanceof Promise)) return result;
        hostCalls++;
        return result.finally(() => {
          hostCalls--;
          considerEnding();
        });
      };
      Object.defineProperty(prototype, name, { value: counted });
    }
  }

  const timers = createTimers(runTask, considerEnding);
  for (const type of [globalThis.Blob, globalThis.SubtleCrypto]) if (type) countHostCalls(type.prototype);

  return {
    globals: { ...timers.globals, queueMicrotask: (task: () => void) => realQueueMicrotask(() => runTask(task)) },
    countBodyReads: () => [Request, Response].forEach(({ prototype }) => countHostCalls(prototype)),
    watch(main) {
      const done = (): void => {
        mainDone = true;
        considerEnding();
      };
      whenSettled(main, done, (error) => fail(error, false));
      considerEnding();
    },
    onUncaught(error, rejection) {
      if (error !== drained) fail(error, rejection);
      else if (isIdle()) end({ how: "finished" });
    },
  };
}

function describeThrown(thrown: unknown): { name: string; text: string; stack: string; place?: string } {
  try {
    if (!(thrown instanceof NativeError))
      return { name: "", text: inspectValue(thrown).slice(0, longestErrorText), stack: "" };
    const { name, message, stack = "", cause } = thrown;
    const because =
      cause === undefined ? "" : `\nCaused by ${cause instanceof NativeError ? cause : inspectValue(cause)}`;
    const text = `${name}${message && ": "}${message}${because}${explainMissingGlobal(thrown)}`.slice(
      0,
      longestErrorText,
    );
    // WebKit's stacks have no places in evaluated code, but its errors say where they were made.
    const { line, column, sourceURL } = thrown as { line?: unknown; column?: unknown; sourceURL?: unknown };
    const place = typeof line === "number" && !sourceURL ? `${programUrl}:${line}:${column}` : undefined;
    return { name: `${name}`, text, stack: `${stack}`.slice(-longestErrorText), place };
  } catch {
    return { name: "", text: "a value that cannot be printed", stack: "" };
  }
}
