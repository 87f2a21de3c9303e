import type { Effect } from "./effects";
import { type EventOf, eventsOf } from "./events";
import type { RunFacts } from "./run-facts";

const minified = /^_?[\w$]{1,2}(\$\d+)?$/;

export interface Labels {
  of(object: number | undefined): string | undefined;
  info(object: number | undefined): EventOf<"object"> | undefined;
  /** It goes by a name from the code, and has no box in the picture. */
  isNamed(object: number): boolean;
}

/** Numbers the objects of each class in the order that the reader meets them: in their own chains first. */
export function createLabels({ trace, records, sites, types }: RunFacts, effects: readonly Effect[]): Labels {
  const infos = new Map<number | undefined, EventOf<"object">>(
    eventsOf(trace, "object").map((info) => [info.object, info]),
  );
  const names = new Map<number | undefined, string>();
  const labels = new Map<number | undefined, string>();
  const counts = new Map<string, number>();

  // A package's build may have renamed a class to a letter or two. Its declarations still have the real name.
  const declared = new Map<string | undefined, string>();
  for (const { receiver, result, link } of records) {
    const names = types[link]?.declared;
    for (const [object, name] of [
      [result, names?.result],
      [receiver, names?.receiver],
    ] as const) {
      const actual = infos.get(object)?.classes[0];
      if (name && actual && minified.test(actual) && !declared.has(actual)) declared.set(actual, name);
    }
  }

  function of(object: number | undefined): string | undefined {
    const info = infos.get(object);
    if (info && !names.has(object) && !labels.has(object)) {
      const name = declared.get(info.classes[0]) ?? info.classes[0] ?? "Object";
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      labels.set(object, `${name} #${count}`);
    }
    return names.get(object) ?? labels.get(object);
  }

  // What a static method or a package's function is called on goes by its name in the code, and takes no number.
  const packageHead = (link: number): string | undefined =>
    types[link]?.fromPackage ? sites.chains[sites.links[link]!.chain]?.head : undefined;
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
  for (const { object, name } of effects) {
    if (name && infos.get(object)?.isData && !linked.has(object) && !names.has(object)) names.set(object, name);
  }

  const sightings = records.flatMap(({ inner, receiver, calledAt, result, at }) => [
    { inner, object: receiver, at: calledAt },
    { inner, object: result, at },
  ]);
  // An object in a variable is met before a later link makes another of its class.
  for (const { record, object } of effects) sightings.push({ inner: false, object, at: record.calledAt });
  for (const { object } of sightings.sort((a, b) => Number(a.inner) - Number(b.inner) || a.at - b.at)) of(object);
  return { of, info: (object) => infos.get(object), isNamed: (object) => names.has(object) };
}
