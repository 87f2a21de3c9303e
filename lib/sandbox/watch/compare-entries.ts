import type { Comparison, Place } from "./comparison";
import { briefEntry, entryPath, mostEntries, preview, type Source } from "./preview";
import { isObject, type Reading } from "./reading";

/** Compares two lists, sets or maps: what they gained and lost, and then the entries that both have. */
export function compareEntries(comparison: Comparison, place: Place, old: object, now: object): void {
  const { before, after, isQuick } = comparison;
  const [was, is] = [before.read(old)!, after.read(now)!];
  const [olds, nows] = [was.entries!, is.entries!];
  const whole = { ...place, path: place.path || "entries" };

  function descend([from, to]: Pair): void {
    const [a, b] = [olds.values[from], nows.values[to]];
    const key = nows.keys?.[to];
    if (!isObject(b) && !isObject(key) && Object.is(a, b)) return;
    comparison.values({ ...place, path: entryPath(after, place.path, is, to) }, a, b);
    if (isObject(key)) comparison.values({ ...place, path: `${whole.path}.keys()[${to}]` }, olds.keys?.[from], key);
  }

  /** Shows both containers, if that tells them apart. */
  function reportWhole(): boolean {
    const [from, to] = [preview(before, old), preview(after, now)];
    if (from !== to) comparison.report(whole, { before: from, after: to });
    return from !== to;
  }

  const [oldKeys, nowKeys] = [olds.keys ?? olds.values, nows.keys ?? nows.values];
  const isPartial = oldKeys.length < olds.size || nowKeys.length < nows.size;
  const inStep = oldKeys.slice(0, nowKeys.length).map((_, index): Pair => [index, index]);
  if (isPartial || isQuick) {
    const path = `${whole.path}.${is.kind === "list" ? "length" : "size"}`;
    if (olds.size !== nows.size) comparison.report({ path }, { before: `${olds.size}`, after: `${nows.size}` });
    if (isQuick) for (const [index] of inStep) comparison.values(place, oldKeys[index], nowKeys[index]);
    if (!isQuick && old !== now && !place.path && reportWhole()) return;
    return (is.kind === "list" || isQuick ? inStep : matchIdentical(oldKeys, nowKeys)).forEach(descend);
  }

  if (is.kind === "list" && olds.size === nows.size) {
    const moved = inStep.filter(([index]) => !Object.is(oldKeys[index], nowKeys[index]));
    const differing = moved.filter(([index]) => !comparison.areAlike(oldKeys[index], nowKeys[index]));
    const known = new Set(differing.length > 0 ? oldKeys : []);
    const isFlat = differing.every(([index]) => !isObject(nowKeys[index]) || known.has(nowKeys[index]));
    const readsBetterWhole = differing.length > 1 ? isFlat || !place.path : differing.length === olds.size && isFlat;
    const isTold = differing.length > 0 && readsBetterWhole && reportWhole();
    const told = new Set(isTold ? moved : []);
    return inStep.filter((pair) => !told.has(pair)).forEach(descend);
  }

  const pairs = match(comparison, oldKeys, nowKeys, is.kind === "list");
  const [removed, added] = [unmatched(oldKeys, pairs, 0), unmatched(nowKeys, pairs, 1)];
  const isReordered = pairs.some(([from], index) => index > 0 && from < pairs[index - 1]![0]);
  const replacesAll = pairs.length === 0 && removed.length > 0;
  if (!((replacesAll || isReordered) && reportWhole())) {
    if (removed.length + added.length > 0) {
      comparison.report(whole, { added: entryTexts(after, is, added), removed: entryTexts(before, was, removed) });
    } else if (isReordered) comparison.report(whole, { before: preview(before, old), after: "in another order" });
  }
  pairs.forEach(descend);
}

/** The index of an entry before, and after. */
type Pair = [number, number];

function matchIdentical(olds: readonly unknown[], nows: readonly unknown[]): Pair[] {
  const places = new Map<unknown, number[]>();
  for (let index = olds.length - 1; index >= 0; index--) {
    const indexes = places.get(olds[index]);
    if (indexes) indexes.push(index);
    else places.set(olds[index], [index]);
  }
  return nows.flatMap((value, to): Pair[] => {
    const from = places.get(value)?.pop();
    return from === undefined ? [] : [[from, to]];
  });
}

/** Pairs entries that are identical, then those that are equal, then in a list the objects at the same index. */
function match({ areAlike }: Comparison, olds: readonly unknown[], nows: readonly unknown[], isList: boolean): Pair[] {
  const pairs = matchIdentical(olds, nows);
  const free = new Set(unmatched(olds, pairs, 0).filter((from) => isObject(olds[from])));
  const pairUp = (find: (to: number) => number | undefined): void => {
    for (const to of unmatched(nows, pairs, 1)) {
      const from = isObject(nows[to]) ? find(to) : undefined;
      if (from !== undefined && free.delete(from)) pairs.push([from, to]);
    }
  };
  pairUp((to) => {
    for (const from of free) if (areAlike(olds[from], nows[to])) return from;
  });
  if (isList && pairs.length > 0) pairUp((to) => to);
  return pairs.sort((a, b) => a[1] - b[1]);
}

function unmatched(entries: readonly unknown[], pairs: readonly Pair[], side: 0 | 1): number[] {
  const matched = new Set(pairs.map((pair) => pair[side]));
  return [...entries.keys()].filter((index) => !matched.has(index));
}

function entryTexts(source: Source, reading: Reading, indexes: readonly number[]): string[] {
  const texts = indexes.slice(0, mostEntries).map((index) => briefEntry(source, reading, index));
  return indexes.length > mostEntries ? [...texts, `${indexes.length - mostEntries} more`] : texts;
}
