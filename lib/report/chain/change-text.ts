import type { Change } from "../trace";

const mostNamed = 2;

export function changeText({ before, after, added = [], removed = [] }: Change): string {
  if (added.length + removed.length > 0) {
    return [...removed.map((entry) => `− ${entry}`), ...added.map((entry) => `+ ${entry}`)].join("  ");
  }
  return `${before ?? "(none)"} → ${after ?? "(none)"}`;
}

export function isAmong(change: Change, others: readonly Change[]): boolean {
  return others.some((other) => other.path === change.path && changeText(other) === changeText(change));
}

export function listChanges(changes: readonly Change[]): string {
  const told = changes.slice(0, mostNamed).map((change) => `${change.path} ${changeText(change)}`);
  return [...told, ...(changes.length > mostNamed ? ["and more"] : [])].join("; ");
}

/** "a", "a and b", or "a, b and 3 more". */
export function listNames(names: readonly string[]): string {
  if (names.length <= mostNamed) return names.join(" and ");
  const rest = names.length === mostNamed + 1 ? names[mostNamed] : `${names.length - mostNamed} more`;
  return `${names.slice(0, mostNamed).join(", ")} and ${rest}`;
}
