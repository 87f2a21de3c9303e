import type { FlowColumn, FlowLine, LineKind } from "./types";
import { listed } from "./words";

/** A cell of the picture. */
export interface Place {
  column: number;
  index: number;
}

export const lineWords: Record<LineKind, string> = {
  kept: "kept",
  moved: "moved",
  changed: "changed",
  folded: "folded in",
};

/** The cells that an item came from and became, by column, and the lines between them. */
export function pathThrough(columns: readonly FlowColumn[], place: Place): { cells: number[][]; lines: Set<FlowLine> } {
  const cells: number[][] = columns.map((_, column) => (column === place.column ? [place.index] : []));
  const lines = new Set<FlowLine>();

  function follow(near: number, far: number): void {
    const [start, end] = near < far ? (["from", "to"] as const) : (["to", "from"] as const);
    for (const line of columns[Math.max(near, far)]!.lines) {
      // A path ends among the items that are not shown, since they cannot be told apart.
      if (!cells[near]!.includes(line[start]) || line[start] >= columns[near]!.cells.length) continue;
      lines.add(line);
      if (!cells[far]!.includes(line[end])) cells[far]!.push(line[end]);
    }
  }
  for (let column = place.column; column < columns.length - 1; column++) follow(column, column + 1);
  for (let column = place.column; column > 0; column--) follow(column, column - 1);
  return { cells, lines };
}

/** What became of an item from here on, in words. */
export function storyOf(columns: readonly FlowColumn[], place: Place): string {
  const { cells, lines } = pathThrough(columns, place);
  const told: string[] = [];
  for (let at = place.column + 1; at < columns.length; at++) {
    const { name, kind, fields, cells: own, lines: all } = columns[at]!;
    const taken = all.filter((line) => lines.has(line));
    const first = taken.find((line) => line.kind !== "kept") ?? taken[0];
    const sources = cells[at - 1]!.map((index) => columns[at - 1]!.cells[index]);
    const dropped = sources.flatMap((cell) => (cell?.droppedAt === undefined ? [] : cell.label));
    if (!first) {
      if (dropped.length > 0) told.push(`dropped by ${name}`);
      else if (sources.some((cell) => cell?.isLeft)) told.push(`never reached by ${name}`);
      else if (sources.some(Boolean)) told.push(`not traced through ${name}`);
      break;
    }
    const targets = cells[at]!.toSorted((a, b) => a - b);
    const labels = listed(targets.map((to) => own[to]?.label ?? "an item that is not shown"));
    // The picture names a label's fields above its column. Without them, `2 · 16` reads as a product.
    const made = fields && own[targets[0]!] ? `${labels} (${fields})` : labels;
    const places = targets.every((to) => own[to])
      ? `${targets.length > 1 ? "places" : "place"} ${listed(targets.map((to) => `${to + 1}`))}`
      : "a later place";
    // After a step that could not be seen, it is not known which of the two did it.
    const isVague = columns[at - 1]!.kind === "unseen";
    const by = isVague ? `by the end of ${name}` : `by ${name}`;
    const words = {
      kept: kind === "unseen" || isVague ? `passed ${name}` : `kept by ${name}`,
      moved: `moved to ${places} by ${name}`,
      changed: kind === "returned" ? `${name}’s function gave ${made}` : `changed to ${made} ${by}`,
      folded: `folded into ${made} ${by}`,
    };
    const fate = targets.length > sources.length ? `spread into ${made} ${by}` : words[first.kind];
    const doubt = first.isEqual ? " (or an equal value was)" : "";
    told.push(fate + doubt + (dropped.length > 0 ? `, which dropped ${listed(dropped)}` : ""));
  }
  return told.join(", then ");
}
