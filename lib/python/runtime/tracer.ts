import { mostWork } from "../../report/trace";
import { createWatcher, type LinkEnding, type WatchedPass } from "../../sandbox/watch/watcher";
import type { Reporter } from "../../sandbox/worker/reporter";
import { createReader, type Encoded, type ReadObject } from "./reader";

const mostClockEvents = 10_000;

export interface Tracer {
  /** Takes a call from guest/host.py, as the JSON of its name and arguments. Some are answered with a tick. */
  receive(message: string): number;
}

/** Hands what Python's hooks see to the watcher that both languages share. A pass goes by the tick of its call. */
export function createTracer(reporter: Reporter, readObject: ReadObject): Tracer {
  const reader = createReader(readObject);
  const { decode } = reader;
  const send: Reporter["send"] = (event) =>
    reporter.send(event.kind === "link" && event.outcome === "promise" ? { ...event, value: coroutineState } : event);
  const watcher = createWatcher({ ...reporter, send }, reader);
  const passes = new Map<number, WatchedPass>();
  const pieces = new Map<number, number>();
  let clockEvents = 0;
  let coroutineState = "";

  const calls = {
    begin(link: number, receiver: Encoded, args: Encoded[], inner: boolean): number | undefined {
      if (reader.isSpent()) return watcher.cut("where the run had used up the inspector's budget");
      const pass = watcher.begin(link, decode(receiver), args.map(decode), inner);
      if (pass) passes.set(pass.calledAt, pass);
      return pass?.calledAt;
    },
    end(calledAt: number, ending: LinkEnding, value: Encoded, isUnstarted: boolean): void {
      coroutineState = isUnstarted ? "not yet started" : "already started";
      passes.get(calledAt)?.end(ending, decode(value));
    },
    settle: (calledAt: number, failed: boolean, value: Encoded) => passes.get(calledAt)?.settle(failed, decode(value)),
    name: (variable: string, value: Encoded) => watcher.name(variable, decode(value)),
    awaited: (link: number, done: boolean, value: Encoded) => watcher.awaited(link, done, decode(value)),
    work(calledAt: number, isTask: boolean): number {
      pieces.set(calledAt, (pieces.get(calledAt) ?? 0) + 1);
      if (pieces.get(calledAt)! > mostWork) return 0;
      const at = reporter.tick();
      reporter.send({ kind: "work", at, calledAt, isTask });
      return at;
    },
    workDone: (startedAt: number, failed: boolean) =>
      reporter.send({ kind: "work-done", at: reporter.tick(), startedAt, failed }),
    clock(ms: number): void {
      if (clockEvents++ < mostClockEvents) reporter.send({ kind: "clock", at: reporter.tick(), ms });
    },
    count: (link: number, count: number) => reporter.send({ kind: "count", link, count }),
    finish: () => watcher.finish(),
  };

  return {
    receive(message) {
      const [name, ...args] = JSON.parse(message) as [keyof typeof calls, ...unknown[]];
      reader.refresh?.();
      try {
        return Reflect.apply(calls[name], undefined, args) ?? 0;
      } catch {
        // Whatever goes wrong while looking, such as a stack that is nearly full, must not reach the program.
        return 0;
      }
    },
  };
}
