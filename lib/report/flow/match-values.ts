import { groupBy } from "../chain/events";
import type { Item } from "./events";
import type { Match, Pair } from "./match";
import { isComplete, type Sequence } from "./sequence";

// What two sequences prove by their contents alone, for steps whose functions explain nothing.

const indexesOf = <Key>(keys: readonly Key[]): Map<Key, number[]> => groupBy([...keys.keys()], (at) => keys[at]!);

/** Pairs equal keys, in order. Where there are several, the pair is marked: which went where is not known. */
function pairUp<Key>(from: readonly Key[], to: readonly Key[], isInOrder = false): Pair[] {
  const each = (place: (at: number) => number): Pair[] | undefined =>
    to.every((key, at) => key === from[place(at)]) ? to.map((_, at) => ({ from: place(at), to: at })) : undefined;
  const isAll = from.length === to.length;
  const whole = ((isAll || isInOrder) && each((at) => at)) || (isAll && each((at) => from.length - 1 - at));
  if (whole) return whole;

  const places = indexesOf(from);
  const used = new Map<Key, number>();
  // Equal values are taken from after the last pair if they can be, so that a slice does not look like a shuffle.
  const start = (places.get(to[0]!) ?? []).slice(0, 50).find((offset) => each((at) => at + offset));
  return to.flatMap((key, at) => {
    const all = places.get(key) ?? [];
    const count = used.get(key) ?? 0;
    const source = start === undefined ? all[count] : start + at;
    used.set(key, count + 1);
    return source === undefined ? [] : { from: source, to: at, isEqual: all.length > 1 || undefined };
  });
}

/** Objects are followed by identity. Primitives could be equal by chance, so all of one side must be accounted for. */
function follow(from: readonly number[], to: readonly number[], areComplete: boolean, isInOrder?: boolean): Pair[] {
  const pairs = pairUp(from, to, isInOrder);
  const isRun = pairs.every((pair, at) => pair.to === pairs[0]!.to + at && pair.from === at);
  const isAccounted = areComplete && (pairs.length === to.length || (pairs.length === from.length && isRun));
  return isAccounted ? pairs : pairs.filter((pair) => to[pair.to]! > 0);
}

export function matchSame(input: Sequence, output: Sequence): Match | undefined {
  const areComplete = isComplete(input) && isComplete(output);
  const isLazy = output.ticks !== undefined;
  const startsAlike = isLazy && output.ids.every((id, at) => at >= input.ids.length || id === input.ids[at]);
  const to = startsAlike ? output.ids.slice(0, input.ids.length) : output.ids;
  const pairs = follow(input.ids, to, areComplete || startsAlike, startsAlike);
  if (pairs.length === 0 && (output.size > 0 || input.size === 0)) return;
  const kept = new Set(pairs.map(({ from }) => from));
  // If the output has new items, those that are missing may have become them. A lazy step may just not have got so far.
  const isSure = (areComplete || output.size === 0) && pairs.length === output.size && !(isLazy && startsAlike);
  const dropped = isSure ? [...input.ids.keys()].filter((from) => !kept.has(from)) : [];
  return { kind: "same", pairs, dropped };
}

/** The members of some lists, one after another, with the index of the list that each is in. */
export function membersOf(items: readonly (Item | undefined)[]): { ids: number[]; owners: number[]; isAll: boolean } {
  const found = { ids: [] as number[], owners: [] as number[], isAll: true };
  for (const [owner, item] of items.entries()) {
    const ids = item?.members?.ids ?? (item ? [item.id] : []);
    found.ids.push(...ids);
    found.owners.push(...ids.map(() => owner));
    if (!item || ids.length < (item.members?.size ?? 0)) return { ...found, isAll: false };
  }
  return found;
}

export function matchGroups(input: Sequence, output: Sequence): Match | undefined {
  if (output.items.length === 0 || !output.items.every(({ members }) => members)) return;
  const ids = output.items.flatMap(({ members }) => members!.ids);
  const owners = output.items.flatMap(({ members }, owner) => members!.ids.map(() => owner));
  const pairs = follow(input.ids, ids, isComplete(input));
  if (pairs.length === 0 || (isComplete(input) && pairs.length < ids.length)) return;
  // Equal values that all went to one group leave no doubt.
  const groups = groupBy(pairs, ({ to }) => ids[to]);
  const isSplit = (to: number): boolean => groups.get(ids[to])!.some((other) => owners[other.to] !== owners[to]);
  const grouped = pairs.map(({ from, to, isEqual }) => ({ from, to: owners[to]!, isEqual: isEqual && isSplit(to) }));
  return { kind: "grouped", pairs: grouped, dropped: [] };
}

export function matchFlattened(input: Sequence, output: Sequence): Match | undefined {
  if (!input.items.some(({ members }) => members)) return;
  const { ids, owners } = membersOf(input.items);
  const length = Math.min(ids.length, output.ids.length);
  if (length === 0 || ids.slice(0, length).some((id, at) => id !== output.ids[at])) return;
  return { kind: "flattened", pairs: owners.slice(0, length).map((from, to) => ({ from, to })), dropped: [] };
}

/** Each item of the output is one field of an item of the input, as after `map("name")`. */
export function matchField(input: Sequence, output: Sequence): Match | undefined {
  const texts = output.items.map(({ text }) => text);
  if (texts.length === 0 || input.items.length < input.size) return;
  for (const { path } of input.items[0]?.fields ?? []) {
    const values = input.items.map(({ fields }) => fields?.find((field) => field.path === path)?.text);
    const pairs = pairUp(values, texts);
    if (pairs.length === texts.length && pairs.every(({ isEqual }) => !isEqual) && new Set(texts).size > 1)
      return { kind: "mapped", pairs, dropped: [] };
  }
}
