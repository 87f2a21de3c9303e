import type { FlowColumn, FlowLine, LineKind } from "./types";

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
    const { name, kind, cells: own, lines: all } = columns[at]!;
    const taken = all.filter((line) => lines.has(line));
    const [first] = taken;
    if (!first) {
      const sources = cells[at - 1]!.map((index) => columns[at - 1]!.cells[index]);
      if (sources.some((cell) => cell?.droppedAt !== undefined)) told.push(`dropped by ${name}`);
      else if (sources.some((cell) => cell?.isLeft)) told.push(`never reached by ${name}`);
      else if (sources.some(Boolean)) told.push(`not traced through ${name}`);
      break;
    }
    const made = [...new Set(taken.map(({ to }) => to))]
      .map((to) => own[to]?.label ?? "an item that is not shown")
      .join(", ");
    // After a step that could not be seen, it is not known which of the two did it.
    const isVague = columns[at - 1]!.kind === "unseen";
    const by = isVague ? `by the end of ${name}` : `by ${name}`;
    const words = {
      kept: kind === "unseen" || isVague ? `passed ${name}` : `kept by ${name}`,
      moved: `moved to ${own[first.to] ? `place ${first.to + 1}` : "a later place"} by ${name}`,
      changed: kind === "returned" ? `${name}’s function gave ${made}` : `changed to ${made} ${by}`,
      folded: `folded into ${made} ${by}`,
    };
    told.push(words[first.kind] + (first.isEqual ? " (or an equal value was)" : ""));
  }
  return told.join(", then ");
}
