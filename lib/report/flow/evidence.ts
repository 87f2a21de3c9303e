import { eventsOf, groupBy } from "../chain/events";
import type { TraceEvent } from "../trace";
import type { FlowEvent, Handed, Item } from "./events";

export interface Call {
  at: number;
  args?: Item[];
  lacksThis?: boolean;
  /** Missing if it had not returned when the run ended. */
  result?: Item;
  threw?: boolean;
  isTruthy?: boolean;
}

export interface Callback extends Handed {
  count: number;
  atOnce: number;
  isShared?: boolean;
  /** The first few. */
  calls: Call[];
}

/** All that the run told of one pass's data. */
export type Evidence = Omit<Extract<FlowEvent, { kind: "items" }>, "kind"> & { callbacks: Callback[] };

/** Gathers the events of each pass, which goes by the tick of its call. */
export function gatherEvidence(trace: readonly TraceEvent[]): (calledAt: number) => Evidence {
  const ends = new Map(eventsOf(trace, "call-end").map((end) => [end.startedAt, end]));
  const counts = new Map(eventsOf(trace, "calls").map((event) => [event.callback, event]));
  const calls = groupBy(eventsOf(trace, "call"), ({ callback }) => callback);
  const handed = groupBy(eventsOf(trace, "callback"), ({ calledAt }) => calledAt);
  const items = new Map(eventsOf(trace, "items").map((event) => [event.calledAt, event]));

  return (calledAt) => ({
    ...items.get(calledAt),
    calledAt,
    callbacks: (handed.get(calledAt) ?? []).map(({ callback, position, name, isUnseen }) => {
      const { count = 0, atOnce = 0, isShared } = counts.get(callback) ?? {};
      const own = (calls.get(callback) ?? []).map(({ at, args, lacksThis }): Call => {
        const { result, threw, isTruthy } = ends.get(at) ?? {};
        return { at, args, lacksThis, result, threw, isTruthy };
      });
      return { position, name, isUnseen, count: Math.max(count, own.length), atOnce, isShared, calls: own };
    }),
  });
}
