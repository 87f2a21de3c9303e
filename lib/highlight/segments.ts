import { type LineTokens, tokenKinds } from "./tokens";

/** A stretch of a file that gets a class of its own, such as a squiggle. */
export interface Overlay {
  start: number;
  end: number;
  className: string;
}

export interface Segment {
  text: string;
  className: string;
}

/** Cuts a line wherever a token or an overlay begins or ends. */
export function segmentLine(
  line: string,
  lineStart: number,
  tokens: LineTokens,
  overlays: readonly Overlay[],
): Segment[] {
  const ranges = overlays
    .map(({ start, end, className }) => ({ start: start - lineStart, end: end - lineStart, className }))
    .filter(({ start, end }) => start < line.length && end > 0);
  for (let i = 0, start = 0; i < tokens.length; start += tokens[i]!, i += 2) {
    if (tokens[i + 1]) ranges.push({ start, end: start + tokens[i]!, className: `t-${tokenKinds[tokens[i + 1]!]}` });
  }
  const inside = ranges.flatMap(({ start, end }) => [start, end]).filter((cut) => cut > 0 && cut < line.length);
  const cuts = [...new Set([0, ...inside, line.length])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, index) => {
    const start = cuts[index]!;
    const covering = ranges.filter((range) => range.start <= start && end <= range.end);
    return { text: line.slice(start, end), className: covering.map(({ className }) => className).join(" ") };
  });
}
