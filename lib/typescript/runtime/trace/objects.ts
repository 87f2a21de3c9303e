import type { Reporter } from "../../../sandbox/worker/reporter";
import { classNames } from "./reflect";
import { takeSnapshot } from "./snapshot";

/** How many recently used objects are read again after each link, to catch changes made through a shared container. */
const mostWatched = 8;
const mostStateFields = 12;

export interface ObjectTable {
  /** The object's number, given the first time that it is seen. */
  idOf(object: object, at: number): number;
  knownId(object: object): number | undefined;
  wasSeenBefore(object: object, at: number): boolean;
  /** Reports the state of these objects and of other recent ones, where it has changed. */
  reportStates(at: number, objects: readonly object[]): void;
}

export function createObjectTable(
  reporter: Reporter,
  onNew: (object: object, id: number, at: number) => void,
): ObjectTable {
  const known = new WeakMap<object, { id: number; seenAt: number; state?: string }>();
  const lookUp = known.get.bind(known);
  let watched: object[] = [];
  let count = 0;

  return {
    knownId: (object) => lookUp(object)?.id,
    wasSeenBefore: (object, at) => (lookUp(object)?.seenAt ?? Infinity) <= at,
    idOf(object, at) {
      const existing = lookUp(object);
      if (existing) return existing.id;
      const id = ++count;
      known.set(object, { id, seenAt: at });
      reporter.send({
        kind: "object",
        object: id,
        classes: classNames(object),
        isFunction: typeof object === "function",
      });
      onNew(object, id, at);
      return id;
    },
    reportStates(at, objects) {
      watched = [...new Set([...objects, ...watched])].slice(0, mostWatched);
      for (const object of watched) {
        const entry = lookUp(object)!;
        const fields = takeSnapshot(object)
          .fields.slice(0, mostStateFields)
          .map(({ path, text }) => ({ path, text }));
        const state = fields.map(({ path, text }) => path + text).join();
        if (state !== entry.state) reporter.send({ kind: "state", at, object: entry.id, fields });
        entry.state = state;
      }
    },
  };
}
