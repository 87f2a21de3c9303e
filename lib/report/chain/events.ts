import type { TraceEvent } from "../trace";

export type EventOf<Kind> = Extract<TraceEvent, { kind: Kind }>;

export function eventsOf<Kind extends TraceEvent["kind"]>(trace: readonly TraceEvent[], kind: Kind): EventOf<Kind>[] {
  return trace.filter((event): event is EventOf<Kind> => event.kind === kind);
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
