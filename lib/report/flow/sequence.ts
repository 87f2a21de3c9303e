import type { Collection, Item } from "./events";
import type { Call, Callback } from "./evidence";

/** The items that were seen at one place in a chain: in a collection, or arriving one by one at a function. */
export interface Sequence {
  size: number;
  /** Of the first items, or of all. */
  ids: number[];
  /** The first items. */
  items: Item[];
  /** When each arrived. A collection has none: it was all there at once. */
  ticks?: number[];
  /** It is one result, and no collection. */
  isValue?: boolean;
  kind?: Collection["kind"];
}

/** A call that was given one item, which is at `index` in the step's input. */
export interface Visit extends Call {
  index: number;
}

export const isComplete = ({ ids, size }: Sequence): boolean => ids.length === size;
export const isNothing = (item: Item | undefined): boolean => item?.text === "undefined" || item?.text === "None";

export function sequenceOf(items: readonly Item[], size = items.length, ticks?: number[]): Sequence {
  return { size, ids: items.map(({ id }) => id), items: [...items], ticks };
}

/** Whether each call was given what the one before it returned, as a reducer is. */
export function isChained(calls: readonly Call[]): boolean {
  return calls.every(({ args }, at) => args?.[1] && (at === 0 || args[0]!.id === calls[at - 1]!.result?.id));
}

/** What a step's function was given, where there is no collection to look at. A comparator's arguments are no sequence. */
export function arrivalsAt({ calls, count }: Callback): Sequence | undefined {
  if (calls.length === 0 || calls.some(({ args }) => !args?.[0])) return;
  const hasSecond = calls.every(({ args }) => args![1]) && calls.some(({ args }, at) => args![1]!.text !== `${at}`);
  const isReducer = hasSecond && calls.length > 1 && isChained(calls);
  const firsts = new Set(calls.map(({ args }) => args![0]!.id));
  const isComparator =
    hasSecond &&
    calls.every(({ result }) => !Number.isNaN(Number(result?.text))) &&
    (calls.length === 1 || firsts.size < calls.length || calls.some(({ args }) => firsts.has(args![1]!.id)));
  if (isComparator && !isReducer) return;
  const items = calls.map(({ args }) => args![isReducer ? 1 : 0]!);
  return sequenceOf(
    items,
    count,
    calls.map(({ at }) => at),
  );
}

/** The calls, if they went through the input in order from one end, with the item as the argument at `position`. */
export function visitsTo(input: Sequence, calls: readonly Call[], position: number, skipped = 0): Visit[] | undefined {
  const known = calls.slice(0, Math.max(input.ids.length - skipped, 0));
  const orders = [(at: number) => at + skipped, (at: number) => input.size - 1 - at - skipped];
  const order = orders.find((index) => known.every(({ args }, at) => args?.[position]?.id === input.ids[index(at)]));
  return order && known.length > 0 ? known.map((call, at) => ({ ...call, index: order(at) })) : undefined;
}
