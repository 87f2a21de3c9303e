import type { ChainView } from "./types";

type Clock = ChainView["clock"];

/** The share of the width that shows only the order of events, when some of them also take time. */
const orderShare = 0.25;

export function msAt(clock: Clock, tick: number): number {
  return clock.findLast(({ at }) => at <= tick)?.ms ?? 0;
}

/** Places ticks between 0 and 1: by the program's clock, and with a small step between events of one instant. */
export function createTimeScale(clock: Clock, ticks: readonly number[]): (tick: number | undefined) => number {
  const order = [...new Set(ticks)].sort((a, b) => a - b);
  const start = msAt(clock, order[0]!);
  const length = msAt(clock, order.at(-1)!) - start;
  const share = length > 0 ? orderShare : 1;
  return (tick = Infinity) => {
    if (tick > order.at(-1)!) return 1;
    const steps =
      Math.max(
        order.findLastIndex((each) => each <= tick),
        0,
      ) / Math.max(order.length - 1, 1);
    return share * steps + (length > 0 ? ((1 - share) * Math.max(msAt(clock, tick) - start, 0)) / length : 0);
  };
}
