import { inspectValue } from "./format";

type Row = (string | undefined)[];

/** Draws `console.table` as Node does. */
export function formatTable(data: object, only?: string[]): string {
  if (data instanceof Map) {
    const rows = [...data].map(([key, value], index) => [String(index), cell(key), cell(value)]);
    return draw(["(iteration index)", "Key", "Values"], rows);
  }
  if (data instanceof Set) {
    return draw(
      ["(iteration index)", "Values"],
      [...data].map((value, index) => [String(index), cell(value)]),
    );
  }
  const entries: [string, unknown][] = Object.entries(data);
  const columns = only ?? [...new Set(entries.flatMap(([, row]) => (isRecord(row) ? Object.keys(row) : [])))];
  const hasValues = !only && entries.some(([, row]) => !isRecord(row));
  const rows = entries.map(([index, row]) => [
    index,
    ...columns.map((column) => (isRecord(row) && Object.hasOwn(row, column) ? cell(row[column]) : undefined)),
    isRecord(row) ? undefined : cell(row),
  ]);
  return draw(["(index)", ...columns, ...(hasValues ? ["Values"] : [])], rows);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

function cell(value: unknown): string {
  const isWide = isRecord(value) && !Array.isArray(value) && Object.keys(value).length > 2;
  return inspectValue(value, { depth: isWide ? -1 : 0, maxArrayLength: 3, breakLength: Infinity });
}

function draw(head: string[], rows: Row[]): string {
  const widths = head.map((title, i) =>
    rows.reduce((width, row) => Math.max(width, row[i]?.length ?? 0), title.length),
  );
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  const line = (row: Row): string => `│ ${widths.map((width, i) => (row[i] ?? "").padEnd(width)).join(" │ ")} │`;
  return [rule("┌", "┬", "┐"), line(head), rule("├", "┼", "┤"), ...rows.map(line), rule("└", "┴", "┘")].join("\n");
}
