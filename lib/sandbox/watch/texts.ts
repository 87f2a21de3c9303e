import type { Change } from "../../report/trace";

export const longestText = 80;
const longestWhole = 110;
const context = 12;
const chunk = 1_024;

export function clip(text: string, length = longestText): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** Keeps both ends, since the end of a path or a query is often what matters. */
export function clipMiddle(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length / 2)}…${text.slice(1 - length / 2)}` : text;
}

/** How a text changed. Short ones are shown whole, and of long ones the part that differs. */
export function textChange(old: string, now: string, show: (text: string) => string): Omit<Change, "path"> {
  if (old.length > 2 * context && now.startsWith(old))
    return { added: [show(clipMiddle(now.slice(old.length), longestText))] };
  if (old.length + now.length <= longestWhole) return { before: show(old), after: show(now) };
  const most = Math.min(old.length, now.length);
  const start = commonLength(most, (from, to) => old.slice(from, to) === now.slice(from, to));
  const tail = (text: string, from: number, to: number): string => text.slice(text.length - to, text.length - from);
  const end = commonLength(most - start, (from, to) => tail(old, from, to) === tail(now, from, to));

  const excerpt = (text: string): string => {
    const [from, to] = [Math.max(start - context, 0), text.length - Math.max(end - context, 0)];
    return show(`${from > 0 ? "…" : ""}${clipMiddle(text.slice(from, to), longestText)}${to < text.length ? "…" : ""}`);
  };
  return { before: excerpt(old), after: excerpt(now) };
}

/** In chunks first, because a text may have millions of characters. */
function commonLength(most: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const step of [chunk, 1]) while (length + step <= most && agree(length, length + step)) length += step;
  return length;
}
