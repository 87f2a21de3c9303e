import type { Change } from "../../report/trace";
import { compareEntries } from "./compare-entries";
import type { Comparison, Place, Sides } from "./comparison";
import { fieldPath, preview, type Source } from "./preview";
import { isObject, isTable, isWorded, type Reading } from "./reading";
import { clipMiddle, textChange } from "./texts";

const mostChanges = 20;
const mostPairs = 100_000;
const longestPath = 120;

export interface Compared {
  changes: Change[];
  /** It gave up before the end. */
  isCut: boolean;
}

type Pairs = Map<object, Set<object>>;

/**
 * How `now` differs from what `old` was, by value, nearest changes first. What either side could not read is passed
 * over, so a change that is reported did happen.
 */
export function compare(sides: Sides, old: object, now: object): Compared {
  const effort = { pairs: 0 };
  const changes = search(sides, old, now, effort);
  return { changes, isCut: effort.pairs > mostPairs };
}

/** `assumed` are the pairs of an outer search, which will report their changes itself. */
function search(sides: Sides, start: object, end: object, effort: { pairs: number }, assumed?: Pairs): Change[] {
  const { before, after } = sides;
  const changes: Change[] = [];
  const met: Pairs = new Map();
  const queue: [Place, object, object][] = [];

  function enqueue(place: Place, old: object, now: object): void {
    if (met.get(old)?.has(now) || assumed?.get(old)?.has(now)) return;
    met.set(old, (met.get(old) ?? new Set<object>()).add(now));
    queue.push([place, old, now]);
  }

  function report({ path }: Place, change: Omit<Change, "path">): void {
    changes.push({ path: clipMiddle(path, longestPath), ...change });
  }

  function values(outer: Place, old: unknown, now: unknown): void {
    if (Object.is(old, now)) return void (isObject(old) && !sides.stop?.(old) && enqueue(outer, old, old));
    const isKept = outer.isKept || (isObject(old) && sides.isStillHeld?.(old));
    const place = { path: outer.path, isKept };
    if (typeof old === "string" && typeof now === "string") return report(place, textChange(old, now, after.text));

    const texts = (): string[] => [preview(before, old), preview(after, now)];
    if (isObject(old) && isObject(now)) {
      const [was, is] = [before.read(old), after.read(now)];
      if (!was || !is) return;
      // An object that was moved or wrapped has not changed, so a path into it would mislead.
      const hasMoved = isKept && !outer.isKept && new Set(texts()).size > 1;
      if (areComparable(was, is) && !hasMoved) return enqueue(place, old, now);
    }
    const [from, to] = texts();
    report(place, { before: from, after: from === to ? `a new ${to}` : to });
  }

  function fields(place: Place, was: Reading, is: Reading): void {
    const at = (name: string): Place => ({ ...place, path: fieldPath(place.path, name) });
    const show = (side: Source, reading: Reading, name: string): string => {
      const value = reading.fields.get(name);
      return isWorded(reading, name) ? clipMiddle(String(value), longestPath) : preview(side, value);
    };
    for (const [name, now] of is.fields) {
      const old = was.fields.get(name);
      if (is.repeats?.has(name) && (was.repeats?.has(name) || !was.fields.has(name))) continue;
      const setting = is.settings?.includes(name) && !String(now).includes(String(old)) && { isSetting: true };
      if (!was.fields.has(name)) {
        const method = was.methods?.has(name) ? "ƒ" : undefined;
        if (!was.isCut) report(at(name), { before: method, after: show(after, is, name), ...setting });
      } else if (!isWorded(is, name)) {
        if (isObject(now) || !Object.is(old, now)) values(at(name), old, now);
      } else if (old !== now) report(at(name), { ...textChange(String(old), String(now), String), ...setting });
    }
    for (const name of is.isCut ? [] : was.fields.keys()) {
      if (is.fields.has(name) || was.repeats?.has(name)) continue;
      report(at(name), { before: show(before, was, name), after: is.methods?.has(name) ? "ƒ" : undefined });
    }
  }

  function keyOrder({ path }: Place, was: Reading, is: Reading): void {
    const inBoth = (one: Reading, other: Reading): string =>
      [...one.fields.keys()].filter((name) => other.fields.has(name)).join(", ");
    const [from, to] = [inBoth(was, is), inBoth(is, was)];
    if (from !== to) report({ path: `order of ${path || "keys"}` }, textChange(from, to, String));
  }

  /** Two builders from one factory have methods of their own, which differ only if their code does. */
  function methods(place: Place, was: Reading, is: Reading, isOneObject: boolean): void {
    for (const name of new Set([...(was.methods?.keys() ?? []), ...(is.methods?.keys() ?? [])])) {
      const [old, now] = [was.methods?.get(name), is.methods?.get(name)];
      if (old === now || (old && now && !isOneObject && sides.isSameCode?.(old, now))) continue;
      if ((!old && (was.isCut || was.fields.has(name))) || (!now && (is.isCut || is.fields.has(name)))) continue;
      const change = { before: old && "ƒ", after: now && (old ? "a new ƒ" : "ƒ") };
      report({ path: fieldPath(place.path, name) }, change);
    }
  }

  const comparison: Comparison = {
    ...sides,
    isQuick: assumed !== undefined,
    values,
    report,
    areAlike(old, now) {
      if (!isObject(old) || !isObject(now)) return Object.is(old, now);
      const [was, is] = [before.read(old), after.read(now)];
      if (++effort.pairs > mostPairs || (was && is && !areComparable(was, is))) return false;
      return search({ before, after, isSameCode: sides.isSameCode }, old, now, effort, met).length === 0;
    },
  };

  enqueue({ path: "" }, start, end);
  for (const [place, old, now] of queue) {
    if (changes.length >= (assumed ? 1 : mostChanges) || ++effort.pairs > mostPairs) break;
    const [was, is] = [before.read(old), after.read(now)];
    if (!was || !is) continue;
    if (is.kind === "text" && was.text !== is.text) {
      const change = textChange(was.text ?? "", is.text ?? "", String);
      report({ ...place, path: place.path || "value" }, change);
    }
    if (was.entries && is.entries) compareEntries(comparison, place, old, now);
    fields(place, was, is);
    if (isTable(is) && !assumed && (old === now || place.path)) keyOrder(place, was, is);
    if (was.methods?.size || is.methods?.size) methods(place, was, is, old === now);
  }
  return changes.slice(0, mostChanges);
}

function areComparable(was: Reading, is: Reading): boolean {
  const hasOnlyIdentity = ["function", "promise", "opaque"].includes(is.kind);
  return was.kind === is.kind && was.classes[0] === is.classes[0] && !hasOnlyIdentity;
}
