import type { LinkRecord, TraceEvent } from "../trace";
import { type EventOf, eventsOf } from "./events";

export interface Labels {
  of(object: number | undefined): string | undefined;
  info(object: number | undefined): EventOf<"object"> | undefined;
  /** It goes by a name from the code, and has no box in the picture. */
  isNamed(object: number): boolean;
}

/** Numbers the objects of each class in the order that the reader meets them: in their own chains first. */
export function createLabels(
  trace: readonly TraceEvent[],
  records: readonly LinkRecord[],
  packageHead: (link: number) => string | undefined,
): Labels {
  const infos = new Map<number | undefined, EventOf<"object">>(
    eventsOf(trace, "object").map((info) => [info.object, info]),
  );
  const names = new Map<number | undefined, string>();
  const labels = new Map<number | undefined, string>();
  const counts = new Map<string, number>();

  function of(object: number | undefined): string | undefined {
    const info = infos.get(object);
    if (info && !names.has(object) && !labels.has(object)) {
      const name = info.classes[0] ?? "Object";
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      labels.set(object, `${name} #${count}`);
    }
    return names.get(object) ?? labels.get(object);
  }

  // What a static method or a package's function is called on goes by its name in the code, and takes no number.
  const results = new Set(records.map(({ result }) => result));
  for (const { receiver, link } of records) {
    const { classes: [name] = [], isFunction } = infos.get(receiver) ?? {};
    const ownName =
      name === "Object" || isFunction ? (packageHead(link) ?? (isFunction ? name : undefined)) : undefined;
    if (ownName && !results.has(receiver)) names.set(receiver, ownName);
  }
  // So does data that a link changes from afar.
  const own = records.filter(({ inner }) => !inner);
  const linked = new Set(own.flatMap(({ receiver, result }) => [receiver, result]));
  const changed = new Set(own.flatMap(({ sideEffects = [] }) => sideEffects.map(({ object }) => object)));
  for (const { object, variable } of eventsOf(trace, "name")) {
    if (infos.get(object)?.isData && changed.has(object) && !linked.has(object) && !names.has(object))
      names.set(object, variable);
  }

  const sightings = records.flatMap(({ inner, receiver, calledAt, result, at }) => [
    { inner, object: receiver, at: calledAt },
    { inner, object: result, at },
  ]);
  // An object in a variable is met before a later link makes another of its class.
  for (const { calledAt, shares = [] } of own)
    for (const { partner } of shares) sightings.push({ inner: false, object: partner, at: calledAt });
  for (const { object } of sightings.sort((a, b) => Number(a.inner) - Number(b.inner) || a.at - b.at)) of(object);
  return { of, info: (object) => infos.get(object), isNamed: (object) => names.has(object) };
}
