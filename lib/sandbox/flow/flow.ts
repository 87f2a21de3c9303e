import { type Handed, mostItems } from "../../report/flow/events";
import { isObject, type Reader } from "../watch/reading";
import type { Reporter } from "../worker/reporter";
import { createItems, type Entries } from "./items";

/** What is kept in detail for a link's later passes, and for links inside methods. */
const mostBriefly = 3;
/** Calls and items that are kept in detail in one run. Past that there are only counts. */
const mostInRun = 5_000;
const mostArguments = 4;

export interface OpenCall {
  /** `isTruthy` is left out where only the program's own code could say. */
  end(threw: boolean, value: unknown, isTruthy?: boolean): void;
}

/** A function that one pass of a link was handed. */
export interface Callback {
  /** How many of its calls are wanted in detail. After those, only `ran` is needed. */
  readonly room: number;
  count(): number;
  /** Records one of its first calls, and counts it. */
  enter(args: readonly unknown[] | undefined, lacksThis?: boolean): OpenCall;
  /** Counts calls that are not recorded. This is the hot path, and it uses nothing that a program could replace. */
  ran(times: number): void;
  /** Some of its calls may have been for another link. */
  share(): void;
}

export interface FlowPass {
  handed(fn: Handed): Callback;
  /** The calls that have been counted by now ran at once. A link that threw has no result. */
  end(returned: boolean, result: unknown): void;
}

export interface FlowStart {
  link: number;
  calledAt: number;
  receiver: unknown;
  args: readonly unknown[];
  inner: boolean;
}

/** Records, for any language, the functions that links are handed and the collections that pass through them. */
export interface Flow {
  /** For each pass that the watcher records, just before the call. */
  begin(start: FlowStart): FlowPass;
  /** Reports the last counts. */
  finish(): void;
}

export function createFlow(reporter: Reporter, reader: Reader): Flow {
  const items = createItems(reader);
  const { send } = reporter;
  const begun = new Set<number>();
  const pipelines = new WeakSet<object>();
  const reports: (() => void)[] = [];
  let detailsLeft = mostInRun;

  function createCallback(calledAt: number, fn: Handed, most: number, isInCall: () => boolean): Callback {
    const callback = reports.length;
    const room = Math.min(most, Math.max(detailsLeft, 1));
    let [count, atOnce, reported, isShared] = [0, 0, 0, false];

    function report(): void {
      if (count !== reported) send({ kind: "calls", callback, count, atOnce, isShared });
      reported = count;
    }

    function ran(times: number): void {
      count += times;
      if (isInCall()) atOnce += times;
      // Now and then, so that a run that is stopped still has a count to show.
      if (count >= 2 * reported) report();
    }

    reports.push(report);
    send({ kind: "callback", callback, calledAt, ...fn });
    return {
      room,
      ran,
      count: () => count,
      share() {
        if (!isShared) reported = -1;
        isShared = true;
      },
      enter(given, lacksThis) {
        reader.refresh?.();
        const at = reporter.tick();
        const args = given?.slice(0, mostArguments).map(items.item);
        detailsLeft--;
        send({ kind: "call", callback, at, args, lacksThis });
        ran(1);
        return {
          end(threw, value, isTruthy) {
            reader.refresh?.();
            send({ kind: "call-end", startedAt: at, at: reporter.tick(), threw, result: items.item(value), isTruthy });
          },
        };
      },
    };
  }

  function collect(entries: Entries | undefined, most: number): ReturnType<typeof items.collection> | undefined {
    const collection = entries && items.collection(entries, detailsLeft > 0 ? most : 0);
    detailsLeft -= collection?.items.length ?? 0;
    return collection;
  }

  return {
    begin({ link, calledAt, receiver, args, inner }) {
      const most = inner || begun.has(link) ? mostBriefly : mostItems;
      if (!inner) begun.add(link);
      const isFunction = (value: unknown): boolean => isObject(value) && reader.read(value, 0).kind === "function";
      // A builder's list of settings is not worth reading, so only objects that have been handed a function are opened.
      const isPipeline =
        !inner && isObject(receiver) && (pipelines.has(receiver) || args.slice(0, mostArguments).some(isFunction));
      const entriesOf = isPipeline ? items.entriesIn : items.entriesOf;
      const held = inner ? undefined : entriesOf(receiver);
      const isArgument = !inner && (!held || held.kind === "record");
      const input = isArgument ? items.entriesOf(args[0]) : held;
      const before = collect(input?.kind === "record" ? undefined : input, most);
      const firstReport = reports.length;
      let lastReport = firstReport;
      let isInCall = true;

      return {
        handed(fn) {
          lastReport++;
          return createCallback(calledAt, fn, most, () => isInCall);
        },
        end(returned, result) {
          isInCall = false;
          for (let index = firstReport; index < lastReport; index++) reports[index]!();
          if (inner) return;
          const after = returned ? collect(entriesOf(result), most) : undefined;
          if (after?.field) pipelines.add(result as object);
          const joins = before && isJoined(input!, result, isArgument ? receiver : args[0]);
          const single = returned ? items.item(result) : undefined;
          send({ kind: "items", calledAt, before, isArgument, after, result: single, joins });
        },
      };
    },
    finish() {
      for (let index = 0; index < reports.length; index++) reports[index]!();
    },
  };
}

function isJoined({ values, size }: Entries, result: unknown, separator: unknown = ","): boolean {
  const isPlain = (value: unknown): boolean => !isObject(value) && typeof value !== "symbol";
  if (typeof result !== "string" || typeof separator !== "string" || values.length < size) return false;
  return values.every(isPlain) && values.join(separator) === result;
}
