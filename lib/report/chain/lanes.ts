import { type LinkRecord, type LinkSite, mostWork, type TraceEvent } from "../trace";
import { eventsOf, groupBy } from "./events";
import { msAt } from "./time-scale";
import type { Bar, ChainView, Lane } from "./types";

interface Piece extends Bar {
  calledAt: number;
  isTask: boolean;
}

const endOf = ({ to }: Bar): number => to ?? Infinity;
const contains = (outer: Bar, inner: Bar): boolean => outer.from < inner.from && endOf(inner) < endOf(outer);

/** A lane for each pass of every chain that has anything async in it. */
export function findLanes(
  trace: readonly TraceEvent[],
  records: readonly LinkRecord[],
  links: readonly LinkSite[],
): Pick<ChainView, "lanes" | "clock"> {
  // Of moves with nothing between them, only the last can matter.
  const clock = eventsOf(trace, "clock").flatMap(({ at, ms }, index, all) =>
    all[index + 1]?.at === at + 1 ? [] : { at, ms },
  );
  const takesTime = ({ from, to }: Bar): boolean => to === undefined || msAt(clock, to) > msAt(clock, from);
  const ends = new Map(eventsOf(trace, "work-done").map((end) => [end.startedAt, end]));
  const pieces = eventsOf(trace, "work").map(({ at, calledAt, isTask }): Piece => {
    const end = ends.get(at);
    return { from: at, to: end?.at, failed: end?.failed, calledAt, isTask };
  });
  const byPass = groupBy(pieces, ({ calledAt }) => calledAt);
  const slowTasks = pieces.filter((piece) => piece.isTask && takesTime(piece));
  const settlements = new Map(eventsOf(trace, "settled").map((event) => [event.calledAt, event]));
  const queued = new Set(eventsOf(trace, "queued").map(({ calledAt }) => calledAt));
  const awaited = new Set(eventsOf(trace, "await").map(({ link }) => link));

  /** The link that sets a queue going is not at work while the queue runs the steps of other links. */
  const runsTheQueue = (piece: Piece, siblings: readonly Piece[]): boolean => {
    const step = siblings.find((other) => other.isTask && contains(piece, other));
    const isNext = (other: Piece): boolean =>
      other.calledAt !== piece.calledAt && other.from > endOf(step!) && contains(piece, other);
    return step !== undefined && slowTasks.some(isNext);
  };

  function laneOf({ link, calledAt, at, outcome }: LinkRecord): Lane {
    const all = byPass.get(calledAt) ?? [];
    const bars: Bar[] = [];
    for (const { from, to, failed } of all.filter((piece) => !runsTheQueue(piece, all))) {
      const last = bars.at(-1);
      if (!last || (from > endOf(last) && msAt(clock, from) > msAt(clock, last.to!))) bars.push({ from, to, failed });
      else if ((to ?? Infinity) > endOf(last)) Object.assign(last, { to, failed });
    }
    const settled = settlements.get(calledAt);
    const [first] = bars;
    // Work that began in the call goes on, seen or not, until the call's promise settles.
    if (first && bars.length === 1 && first.from < at && settled && settled.at > endOf(first))
      Object.assign(first, { to: settled.at, failed: settled.rejected });
    if (!first && outcome !== "promise" && !queued.has(calledAt))
      bars.push({ from: calledAt, to: at, failed: outcome === "threw" });
    return { link, calledAt, bars, isCut: all.length >= mostWork || undefined };
  }

  const isAsync = ({ link, calledAt, at, outcome }: LinkRecord): boolean =>
    outcome === "promise" ||
    awaited.has(link) ||
    (byPass.get(calledAt) ?? []).some((piece) =>
      piece.isTask ? msAt(clock, endOf(piece)) > msAt(clock, at) && takesTime(piece) : endOf(piece) > at,
    );
  const chainOf = ({ link }: LinkRecord): number => links[link]!.chain;
  const asyncChains = new Set(records.filter(isAsync).map(chainOf));
  const asyncObjects = new Set(records.filter(isAsync).map(({ receiver }) => receiver));
  const isShown = (record: LinkRecord): boolean =>
    record.outcome !== "skipped" &&
    (asyncChains.has(chainOf(record)) || (asyncObjects.has(record.receiver) && byPass.has(record.calledAt)));
  const all = records.filter(isShown).map(laneOf);
  // An await that only waits for the steps of other links does no work of its own.
  const onlyWaits = ({ link, bars: [span] }: Lane): boolean =>
    links[link]!.name === "await" &&
    all.some(({ bars }) => bars.some((bar) => span && bar !== span && contains(span, bar)));
  const lanes = all.filter((lane) => !onlyWaits(lane));
  return { lanes, clock: lanes.length > 0 ? clock : [] };
}
