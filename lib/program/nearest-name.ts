import { diffChars } from "diff";

/** The name that takes the fewest letters added or removed to reach. */
export function nearestName(written: string, names: Iterable<string>): string | undefined {
  const distanceTo = (name: string): number =>
    diffChars(written, name, { ignoreCase: true }).reduce(
      (sum, { added, removed, count }) => sum + (added || removed ? count : 0),
      0,
    );
  return [...names].map((name) => ({ name, distance: distanceTo(name) })).sort((a, b) => a.distance - b.distance)[0]
    ?.name;
}
