import { type LinkRecord, mostWork } from "../../report/trace";
import { createFlow, type FlowPass, type FlowStart } from "../../sandbox/flow/flow";
import { createWatcher, type LinkEnding, type WatchedPass } from "../../sandbox/watch/watcher";
import type { Reporter } from "../../sandbox/worker/reporter";
import { callbackCalls } from "./callbacks";
import { createReader, type Encoded, type ReadObject } from "./reader";

const mostClockEvents = 10_000;

export interface Tracer {
  /** Takes a call from guest/host.py, as the JSON of its name and arguments. Some are answered with a tick. */
  receive(message: string): number;
}

interface Pass {
  watched: WatchedPass;
  start: FlowStart & { args: unknown[] };
  /** Set once its arguments are known. */
  step?: FlowPass;
}

/** Hands what Python's hooks see to the watcher that both languages share. A pass goes by the tick of its call. */
export function createTracer(reporter: Reporter, readObject: ReadObject): Tracer {
  const reader = createReader(readObject);
  const { decode } = reader;
  const send: Reporter["send"] = (event) => reporter.send(event.kind === "link" ? amend(event) : event);
  const watcher = createWatcher({ ...reporter, send }, reader);
  const flow = createFlow(reporter, reader);
  const passes = new Map<number, Pass>();
  const pieces = new Map<number, number>();
  let clockEvents = 0;
  /** What only Python knows of the result of the pass that is ending. */
  let returned: { state?: string; classes?: string[] } = {};

  function amend(record: LinkRecord): LinkRecord {
    const value = record.outcome === "promise" ? returned.state : record.value;
    return { ...record, value, classes: record.inner || record.outcome === "threw" ? undefined : returned.classes };
  }

  function give(calledAt: number, args: Encoded[]): void {
    const pass = passes.get(calledAt)!;
    for (const argument of args) pass.start.args.push(decode(argument));
    pass.step = flow.begin(pass.start);
  }

  const calls = {
    ...callbackCalls(reader, (calledAt) => passes.get(calledAt)!.step!),
    /** Without `given`, the arguments have yet to run, and `give` brings them. */
    begin(link: number, encoded: Encoded, given: Encoded[] | null, inner: boolean): number | undefined {
      if (reader.isSpent()) return watcher.cut("where the run had used up the inspector's budget");
      const [receiver, args] = [decode(encoded), given?.map(decode) ?? []];
      const watched = watcher.begin(link, receiver, args, inner);
      if (!watched) return;
      const { calledAt } = watched;
      passes.set(calledAt, { watched, start: { link, calledAt, receiver, args, inner } });
      if (given) give(calledAt, []);
      return calledAt;
    },
    give,
    end(calledAt: number, ending: LinkEnding, value: Encoded, isUnstarted: boolean, classes: string[]): void {
      const { watched, step } = passes.get(calledAt)!;
      returned = { state: isUnstarted ? "not yet started" : "already started", classes };
      watched.end(ending, decode(value));
      step?.end(ending === "returned", decode(value));
    },
    suspend(calledAt: number): void {
      returned = { state: "started" };
      passes.get(calledAt)?.watched.end("returned", reader.pending);
    },
    settle: (calledAt: number, failed: boolean, value: Encoded) =>
      passes.get(calledAt)?.watched.settle(failed, decode(value)),
    name: (variable: string, value: Encoded, isLocal: boolean) => watcher.name(variable, decode(value), isLocal),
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
    untraced: (file: string, reason: string) => reporter.send({ kind: "untraced", reason: `${file} ${reason}` }),
    finish(): void {
      flow.finish();
      watcher.finish();
    },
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
