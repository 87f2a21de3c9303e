import { limits } from "../../program/limits";
import type { Reporter } from "../worker/reporter";
import { beginPass, type LinkEnding } from "./pass";
import { liveSource, preview } from "./preview";
import { isData, isObject, type Reader } from "./reading";
import { createScene } from "./scene";

// How a link is watched, in any language. The tracer calls `begin` before it and `end` after it. Each takes a look
// (look.ts) at the receiver and at the other objects that the program has shown (objects.ts), through a `Reader` that
// runs none of the program's code. Comparing the two looks (compare.ts, side-effects.ts) gives facts only. Which of
// them deserve a note or a warning is decided in lib/report/chain, where the types and the rest of the run are known.

export type { LinkEnding };

/** Calls inside methods get only part of the records, so that they cannot crowd out the reader's own chains. */
const mostInnerRecords = limits.linkRecords / 4;

/** One pass of a link, from the moment that it is called. */
export interface WatchedPass {
  calledAt: number;
  end(ending: LinkEnding, result?: unknown): void;
  /** The promise that it returned has settled. */
  settle(rejected: boolean, value: unknown): void;
}

/** Turns the calls of a running program, in any language, into the events of a trace. */
export interface Watcher {
  /** Notes the state before a link. Returns nothing when there is no room for a record. */
  begin(link: number, receiver: unknown, args: readonly unknown[], inner: boolean): WatchedPass | undefined;
  /** `isLocal` if it is a function's own variable. */
  name(variable: string, value: unknown, isLocal?: boolean): void;
  /** Whether a value has been in one of the reader's own links. */
  isLinked(value: unknown): boolean;
  awaited(link: number, done: boolean, value: unknown): void;
  /** Says why the trace lacks what follows. */
  cut(reason: string): undefined;
  /** Takes a last look, for writes that came after the last link. */
  finish(): void;
}

export function createWatcher(reporter: Reporter, reader: Reader): Watcher {
  const scene = createScene(reporter, reader);
  const { objects } = scene;
  const live = liveSource(reader);
  let records = 0;
  let innerRecords = 0;
  let cutReason: string | undefined;

  function refer(value: unknown): { object?: number; value?: string } {
    reader.refresh?.();
    const object = isObject(value) && !isData(live.read(value)!) ? objects.knownId(value) : undefined;
    return object ? { object } : { value: preview(live, value) };
  }

  function begin(link: number, receiver: unknown, args: readonly unknown[], inner: boolean): WatchedPass {
    const { calledAt, end, since } = beginPass(scene, { link, receiver, args, inner });
    return {
      calledAt,
      end,
      settle(rejected, value) {
        const at = reporter.tick();
        const look = inner ? undefined : scene.lookAround(receiver);
        reporter.send({ kind: "settled", at, calledAt, rejected, ...refer(value), ...(look && since(look, at)) });
        if (look) scene.catchUp(look, at);
      },
    };
  }

  function cut(reason: string): undefined {
    if (cutReason !== reason) reporter.send({ kind: "trace-cut", reason });
    cutReason = reason;
  }

  return {
    cut,
    name: objects.name,
    isLinked: (value) => isObject(value) && objects.isLinked(value),
    begin(link, receiver, args, inner) {
      if (records >= limits.linkRecords) return cut(`at ${limits.linkRecords / 1000},000 link records`);
      if (inner && innerRecords >= mostInnerRecords)
        return cut(`at ${mostInnerRecords} records of calls inside methods`);
      records++;
      if (inner) innerRecords++;
      return begin(link, receiver, args, inner);
    },
    awaited(link, done, value) {
      const at = reporter.tick();
      reporter.send({ kind: "await", at, link, done, ...(done && refer(value)) });
      if (done) scene.catchUp(scene.lookAround(), at);
    },
    finish() {
      if (records > innerRecords) scene.catchUp(scene.lookAround(), reporter.tick());
    },
  };
}
