import type { LinkRecord, TraceEvent } from "../trace";

type ObjectEvent = Extract<TraceEvent, { kind: "object" }>;

export interface Labels {
  of(object: number | undefined): string | undefined;
  info(object: number | undefined): ObjectEvent | undefined;
}

/** Numbers the objects of each class in the order that the reader meets them: in their own chains first. */
export function createLabels(
  trace: readonly TraceEvent[],
  records: readonly LinkRecord[],
  packageHead: (link: number) => string | undefined,
): Labels {
  const infos = new Map<number | undefined, ObjectEvent>();
  for (const event of trace) if (event.kind === "object") infos.set(event.object, event);
  const labels = new Map<number | undefined, string>();
  const counts = new Map<string, number>();

  function of(object: number | undefined): string | undefined {
    const info = infos.get(object);
    if (info && !labels.has(object)) {
      const name = info.classes[0] ?? "Object";
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      labels.set(object, `${name} #${count}`);
    }
    return labels.get(object);
  }

  // What a static method or a package's function is called on goes by its name in the code, and takes no number.
  const results = new Set(records.map(({ result }) => result));
  for (const { receiver, link } of records) {
    const { classes: [name] = [], isFunction } = infos.get(receiver) ?? {};
    const ownName = isFunction && name !== "Proxy" ? name : name === "Object" ? packageHead(link) : undefined;
    if (ownName && !results.has(receiver)) labels.set(receiver, ownName);
  }

  const sightings = records.flatMap(({ inner, receiver, calledAt, result, at }) => [
    { inner, object: receiver, at: calledAt },
    { inner, object: result, at },
  ]);
  for (const { object } of sightings.sort((a, b) => Number(a.inner) - Number(b.inner) || a.at - b.at)) of(object);
  return { of, info: (object) => infos.get(object) };
}
