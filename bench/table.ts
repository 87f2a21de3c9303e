export interface Row {
  name: string;
  unit: "ms" | "s" | "KB" | "MB" | "";
  samples: number[];
  /** With this, the target is for the ratio of the two medians. */
  against?: { name: string; samples: number[] };
  /** A row with no target is there to explain another. */
  target?: { atMost: number } | { below: number };
}

/** Markdown, so that it can be pasted into the docs. */
export function formatTable(rows: readonly Row[]): string {
  const lines = [["Measure", "Median (range)", "Against", "Ratio", "Target", "Result"], ...rows.map(cellsOf)];
  const widths = lines[0]!.map((_, column) => Math.max(...lines.map((cells) => cells[column]!.length)));
  const rule = widths.map((width) => "-".repeat(width));
  return lines
    .toSpliced(1, 0, rule)
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(" | ")} |`)
    .join("\n");
}

function cellsOf({ name, unit, samples, against, target }: Row): string[] {
  const figure = median(samples) / (against ? median(against.samples) : 1);
  const comparison = against ? [`${against.name}: ${spread(against.samples, unit)}`, figure.toFixed(2)] : ["", ""];
  const cells = [name, spread(samples, unit), ...comparison];
  if (!target) return [...cells, "", ""];
  const [limit, isMet] =
    "below" in target ? [`< ${target.below}`, figure < target.below] : [`≤ ${target.atMost}`, figure <= target.atMost];
  return [...cells, `${limit} ${against ? "×" : unit}`.trim(), isMet ? "met" : "MISSED"];
}

function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

function spread(samples: readonly number[], unit: string): string {
  const show = (value: number): number => (value >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
  const range = samples.length > 1 ? ` (${show(Math.min(...samples))}–${show(Math.max(...samples))})` : "";
  return `${show(median(samples))} ${unit}`.trim() + range;
}
