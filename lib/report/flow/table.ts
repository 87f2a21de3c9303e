import type { Item } from "./events";
import { changedFields, fieldText, isReordered } from "./gist";
import type { Stage } from "./stages";
import type { ItemTable } from "./types";
import { figure, mostShown } from "./words";

/** A column for each field if the items are records, and otherwise one for the whole item. */
function layoutOf(items: readonly Item[]): { head: string[]; cellsOf(item: Item): string[] } {
  const names = [...new Set(items.flatMap(({ fields = [] }) => fields.map(({ path }) => path)))];
  const areRecords = names.length > 0 && items.every(({ fields }) => fields);
  const keys = items.some(({ key }) => key) ? ["key"] : [];
  return {
    head: [...keys, ...(areRecords ? names : ["item"])],
    cellsOf: (item) => [
      ...keys.map(() => item.key?.text ?? ""),
      ...(areRecords ? names.map((name) => fieldText(item, name) ?? "") : [item.text]),
    ],
  };
}

export const restNote = (shown: number, size: number): string | undefined =>
  shown < size ? `The first ${shown} of ${figure(size)}.` : undefined;

/** The items of one step: those that went in if it chose among them, and otherwise those that came out. */
export function tableOf({ input, output, kind, match, followsUnseen }: Stage): ItemTable | undefined {
  const chooses = match?.kind === "same" && match.dropped.length > 0 && !isReordered(match) && !followsUnseen;
  const shown = input && (chooses || kind === "value") ? input : output;
  const items = shown.items.slice(0, mostShown);
  if (items.length === 0) return;
  const { head, cellsOf } = layoutOf(items);
  const note = restNote(items.length, shown.size);

  if (shown === input) {
    const kept = new Set(match?.pairs.map(({ from }) => from));
    const rows = items.map((item, at) => {
      const isDropped = match?.dropped.includes(at) || undefined;
      const fate = isDropped ? "dropped" : kept.has(at) ? "kept" : "";
      return { cells: [`${at + 1}`, ...(chooses ? [fate] : []), ...cellsOf(item)], isDropped };
    });
    return { head: ["#", ...(chooses ? ["fate"] : []), ...head], rows, note };
  }

  const sources = new Map(followsUnseen ? [] : match?.pairs.map((pair) => [pair.to, pair]));
  const isMoved = sources.size > 0 && match?.kind === "same" && isReordered(match);
  const showsSource = sources.size > 0 && match?.kind === "mapped" && !items.every(({ fields }) => fields);
  const lead = ["#", ...(isMoved ? ["was"] : showsSource ? ["from"] : [])];
  const rows = items.map((item, at) => {
    const pair = sources.get(at);
    const source = pair && input?.items[pair.from];
    const origin = isMoved
      ? [pair && !pair.isEqual ? `#${pair.from + 1}` : ""]
      : showsSource
        ? [source?.text ?? ""]
        : [];
    const fields = source && match?.kind === "mapped" ? changedFields(source, item) : [];
    const changed = fields.map((name) => lead.length + head.lastIndexOf(name));
    return { cells: [`${at + 1}`, ...origin, ...cellsOf(item)], changed: changed.length > 0 ? changed : undefined };
  });
  return { head: [...lead, ...head], rows, note };
}
