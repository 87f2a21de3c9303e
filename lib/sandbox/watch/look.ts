import type { Source } from "./preview";
import { budget as usualBudget, isObject, isTable, isWhole, type Reader, type Reading } from "./reading";

interface Node {
  reading: Reading;
  children: object[];
  cost: number;
}

/** The state of some objects, and of all that they hold, at one moment. It never changes afterwards. */
export interface Look extends Source {
  /** What one of the look's roots holds, itself included. */
  reach(root: object): ReadonlySet<object>;
  /** What any object holds, short of the objects that `stop` names. */
  walk(start: object, stop?: (object: object) => boolean): Set<object>;
  /** Whether the budget ran out before all of a root was read. */
  isCut(root: object): boolean;
  /** Why some of a root's state is missing, if any is. */
  unseen(root: object): string | undefined;
  /** The objects that read differently in an earlier look. */
  writtenSince(earlier: Look): Set<object>;
}

export type TakeLook = (roots: readonly unknown[]) => Look;

/** What it takes to read an object, besides its values. */
const costOfReading = 3;
const nothing: ReadonlySet<object> = new Set();

/** Looks share the run's budget. Within one, the first roots are served first. */
export function createLooks(reader: Reader): TakeLook {
  const budget = { ...usualBudget, ...reader.budget };
  let spent = 0;

  return (roots) => {
    reader.refresh?.();
    const isSpent = spent > budget.run;
    const perObject = isSpent ? budget.objectAfterRun : budget.object;
    let leftInLook = isSpent ? 3 * perObject : budget.look;
    const nodes = new Map<unknown, Node>();
    const reaches = new Map<object, Set<object>>();
    const cut = new Set<object>();

    for (const root of roots) {
      if (!isObject(root) || reaches.has(root)) continue;
      const reach = new Set([root]);
      reaches.set(root, reach);
      let left = perObject;
      for (const object of reach) {
        let node = nodes.get(object);
        if (left <= 0 || (!node && leftInLook <= 0)) {
          cut.add(root);
          break;
        }
        if (!node) {
          nodes.set(object, (node = toNode(reader.read(object, Math.min(left, leftInLook)))));
          leftInLook -= node.cost;
          spent += node.cost + costOfReading;
        }
        left -= node.cost;
        if (!isWhole(node.reading)) cut.add(root);
        for (const child of node.children) reach.add(child);
      }
      // Passing through what was read already is cheap, but not free.
      spent += reach.size / 4;
    }

    const read = (value: unknown): Reading | undefined => nodes.get(value)?.reading;
    return {
      read,
      text: reader.text,
      reach: (root) => reaches.get(root) ?? nothing,
      isCut: (root) => cut.has(root),
      walk(start, stop) {
        const found = new Set([start]);
        for (const object of found) {
          for (const child of nodes.get(object)?.children ?? []) if (!stop?.(child)) found.add(child);
        }
        spent += found.size / 4;
        return found;
      },
      unseen(root) {
        if (cut.has(root)) {
          return isSpent
            ? "this run has used up the inspector's budget"
            : `it holds more than ${budget.object.toLocaleString("en")} values`;
        }
        for (const object of reaches.get(root) ?? nothing) {
          const hidden = read(object)?.hidden;
          if (hidden) return `${object === root ? "its state" : "some of its state"} is ${hidden}`;
        }
      },
      writtenSince(earlier) {
        const written = new Set<object>();
        for (const [object, { reading }] of nodes) {
          const old = earlier.read(object);
          if (old && wasWritten(old, reading)) written.add(object as object);
        }
        return written;
      },
    };
  };
}

function toNode(reading: Reading): Node {
  const { fields, entries, methods, kind } = reading;
  const children = [...fields.values(), ...(entries?.values ?? []), ...(entries?.keys ?? [])].filter(isObject);
  const values = fields.size + (entries?.values.length ?? 0) + (methods?.size ?? 0);
  // A library takes a while to describe a value, however short the description.
  return { reading, children, cost: kind === "described" ? 20 : Math.max(values, 1) };
}

/** Whether two readings of one object differ in the parts that both have. */
export function wasWritten(old: Reading, now: Reading): boolean {
  if (old.text !== now.text || old.entries?.size !== now.entries?.size) return true;
  const bothWhole = !old.isCut && !now.isCut;
  return (
    mapsDiffer(old.fields, now.fields, bothWhole) ||
    (isTable(now) && listsDiffer([...old.fields.keys()], [...now.fields.keys()])) ||
    mapsDiffer(old.methods, now.methods, bothWhole) ||
    listsDiffer(old.entries?.values, now.entries?.values) ||
    listsDiffer(old.entries?.keys, now.entries?.keys)
  );
}

type Named = ReadonlyMap<string, unknown> | undefined;

function mapsDiffer(old: Named, now: Named, bothWhole: boolean): boolean {
  if (bothWhole && (old?.size ?? 0) !== (now?.size ?? 0)) return true;
  for (const [name, value] of old ?? []) if (now?.has(name) ? !Object.is(value, now.get(name)) : bothWhole) return true;
  return false;
}

export function listsDiffer(old: readonly unknown[] = [], now: readonly unknown[] = []): boolean {
  for (let i = Math.min(old.length, now.length) - 1; i >= 0; i--) if (!Object.is(old[i], now[i])) return true;
  return false;
}
