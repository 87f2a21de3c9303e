const mostNames = 3;

/** How many items a table or a column of the picture shows. */
export const mostShown = 24;

export const figure = (count: number): string => count.toLocaleString("en");

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${figure(count)} ${count === 1 ? noun : plural}`;
}

/** "a", "a and b", or "a, b, c and 2 more". */
export function listed(names: readonly string[]): string {
  const parts = names.length > mostNames ? [...names.slice(0, mostNames), `${names.length - mostNames} more`] : names;
  return parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : parts.join("");
}

export function clipped(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
