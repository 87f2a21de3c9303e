import { entryPath, fieldPath, listedFields, type Source } from "./preview";
import { isObject } from "./reading";

/** The nearest wanted value that an object holds, with the way to it from `start`, the object's own name. */
export function findHeld(
  source: Source,
  object: object,
  start: string,
  isWanted: (value: object) => boolean,
  stop?: (value: object) => boolean,
): { value: object; path: string } | undefined {
  const paths = new Map([[object, () => start]]);
  for (const [value, path] of paths) {
    if (isWanted(value)) return { value, path: path() };
    const reading = source.read(value);
    if (!reading || stop?.(value)) continue;
    const meet = (part: unknown, partPath: () => string): unknown =>
      isObject(part) && !paths.has(part) && paths.set(part, partPath);
    for (const [name, field] of listedFields(reading)) meet(field, () => fieldPath(path(), name));
    reading.entries?.values.forEach((entry, at) => meet(entry, () => entryPath(source, path(), reading, at)));
  }
}
