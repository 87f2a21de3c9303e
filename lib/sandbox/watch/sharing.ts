import type { Share } from "../../report/trace";
import type { Reporter } from "../worker/reporter";
import { type Look, wasWritten } from "./look";
import { entryPath, fieldPath, listedFields, type Source } from "./preview";
import { isData, isObject, type Reading } from "./reading";

const mostShares = 8;
const nouns: Record<string, string> = { Array: "array", Object: "object" };

interface Held {
  value: object;
  path: string;
  shape: string;
}

/** A shared value that has not been written to yet. */
interface Unwritten {
  reading: Reading;
  shares: { id: number; path: string; holders: object[] }[];
}

export interface Sharing {
  /** What `object` has come to share since it was last asked about. Each value goes to the first partner that has it. */
  find(
    look: Look,
    earlier: Look,
    object: object,
    partners: readonly object[],
    idOf: (object: object) => number,
  ): Share[];
  /** Reports the shares that have been written to. */
  noteWrites(look: Look): void;
  isSharedBy(value: object, holder: object): boolean;
}

export function createSharing(reporter: Reporter): Sharing {
  const checked = new WeakMap<object, ReadonlySet<object>>();
  const holdersOf = new WeakMap<object, WeakSet<object>>();
  const unwritten = new Map<object, Unwritten>();
  const written = new Set<number>();
  let count = 0;

  const isSharedBy = (value: object, holder: object): boolean => holdersOf.get(value)?.has(holder) ?? false;

  return {
    isSharedBy,
    find(look, earlier, object, partners, idOf) {
      const known = checked.get(object);
      checked.set(object, look.reach(object));
      const isOpen = (value: object): boolean => value !== object && !known?.has(value) && !isSharedBy(value, object);
      const gained = [...look.reach(object)].filter(isOpen);
      const shares = new Map<string, Share>();

      for (const partner of partners) {
        const theirs = look.reach(partner);
        if (partner === object || !gained.some((value) => theirs.has(value) && isOpen(value))) continue;
        // What one holds only by holding the other, or its own parent, is not shared between them.
        const stop = (value: object): boolean =>
          value === object ||
          value === partner ||
          holdEachOther(look, value, object) ||
          holdEachOther(look, value, partner);
        const common = look.walk(partner, stop);
        const isShared = (value: object): boolean => common.has(value) && canChange(look.read(value));

        for (const { value, path, shape } of findHeld(look, object, isShared, stop)) {
          const key = `${partners.indexOf(partner)} ${shape}`;
          if (!isOpen(value) || (!shares.has(key) && shares.size >= mostShares)) continue;
          const reading = look.read(value)!;
          const noun = reading.kind === "function" ? "function" : (nouns[reading.classes[0]!] ?? reading.classes[0]!);
          const pair = { partner: idOf(partner), object: idOf(object) };
          const share = shares.get(key) ?? {
            id: ++count,
            ...pair,
            path,
            shape,
            count: 0,
            noun,
            isData: isData(reading),
          };
          shares.set(key, share);
          share.count++;
          for (const part of look.walk(value, stop)) {
            holdersOf.set(part, (holdersOf.get(part) ?? new WeakSet()).add(object).add(partner));
            const first = earlier.read(part) ?? look.read(part);
            if (first && !unwritten.has(part)) unwritten.set(part, { reading: first, shares: [] });
            unwritten.get(part)?.shares.push({ id: share.id, path, holders: [object, partner] });
          }
        }
      }
      return [...shares.values()];
    },
    noteWrites(look) {
      for (const [value, { reading, shares }] of unwritten) {
        const now = look.read(value);
        if (now && !wasWritten(reading, now)) continue;
        unwritten.delete(value);
        for (const { id, path, holders } of now ? shares : []) {
          // One of the two may have let go of it since, as a builder that copies on write does.
          const isStillShared = holders.every((holder) => look.reach(holder).has(value) || !look.read(holder));
          if (!isStillShared || written.has(id)) continue;
          written.add(id);
          reporter.send({ kind: "written", share: id, path });
        }
      }
    },
  };
}

/** True of a parent and a child that points back at it. Both must be among the look's roots. */
export function holdEachOther(look: Look, a: object, b: object): boolean {
  return look.reach(a).has(b) && look.reach(b).has(a);
}

function canChange(reading: Reading | undefined): boolean {
  return reading !== undefined && !reading.isFrozen && reading.kind !== "promise";
}

/** The outermost wanted values in an object, each with its shortest path. */
function findHeld(
  source: Source,
  object: object,
  isWanted: (value: object) => boolean,
  stop?: (value: object) => boolean,
): Held[] {
  const found: Held[] = [];
  const met = new Set([object]);
  const queue: Held[] = [{ value: object, path: "", shape: "" }];
  const meet = (value: unknown, path: () => string, shape: string): void => {
    if (!isObject(value) || met.has(value) || stop?.(value)) return;
    met.add(value);
    (isWanted(value) ? found : queue).push({ value, path: path(), shape });
  };
  for (const { value, path, shape } of queue) {
    const reading = source.read(value);
    if (!reading) continue;
    for (const [name, field] of listedFields(reading)) meet(field, () => fieldPath(path, name), fieldPath(shape, name));
    reading.entries?.values.forEach((entry, at) =>
      meet(entry, () => entryPath(source, path, reading, at), `${shape}[]`),
    );
    reading.entries?.keys?.forEach((key, at) => meet(key, () => `${fieldPath(path, "keys()")}[${at}]`, `${shape}[]`));
  }
  return found;
}
