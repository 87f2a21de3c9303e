import type { LinkRecord, TraceEvent } from "../types";

type ObjectEvent = Extract<TraceEvent, { kind: "object" }>;

export interface Labels {
  of(object: number | undefined): string | undefined;
  info(object: number | undefined): ObjectEvent | undefined;
}

/** Numbers the objects of each class in the order that the reader meets them: in their own chains first. */
export function createLabels(trace: readonly TraceEvent[], records: readonly LinkRecord[]): Labels {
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

  for (const record of records.toSorted((a, b) => Number(a.inner) - Number(b.inner) || a.calledAt - b.calledAt)) {
    const receiver = infos.get(record.receiver);
    // A class that a static method is called on goes by its own name, and takes no number from its instances.
    if (receiver?.isFunction && receiver.classes[0] !== "Proxy" && !labels.has(record.receiver)) {
      labels.set(record.receiver, receiver.classes[0] ?? "Function");
    }
    of(record.receiver);
    of(record.result);
  }
  return { of, info: (object) => infos.get(object) };
}
