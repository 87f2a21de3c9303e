import type { Release } from "./release";

/** What "Save the whole course" keeps. */
export function wholeCourse({ files }: Release): string[] {
  return Object.keys(files).filter((path) => !files[path]!.isOnDemand);
}

/** `paths` and every group that they lead to. */
export function withGroups(release: Pick<Release, "groups">, paths: Iterable<string>, isSavingData: boolean): string[] {
  const wanted = new Set(paths);
  const groups = release.groups.filter(({ isLarge }) => !(isLarge && isSavingData));
  // A set's iterator reaches what is added on the way.
  for (const path of wanted) {
    for (const { after, keep } of groups) if (after.includes(path)) keep.forEach((other) => wanted.add(other));
  }
  return [...wanted];
}

/** The files of `release` that take the place of those that the reader has from earlier ones. */
export function successors(release: Release, earlier: string[], isSavingData: boolean): string[] {
  const roleOf = (path: string): string => path.replace(/^(engine\/[\w-]+)\.\w+\./, "$1.");
  const roles = new Set(earlier.map(roleOf));
  return Object.keys(release.files).filter(
    (path) => roles.has(roleOf(path)) && !(isSavingData && path.startsWith("engine/")),
  );
}
