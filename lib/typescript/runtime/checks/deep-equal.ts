/** Structural equality of public state: arrays, Maps, Sets, Dates and enumerable fields. Classes are not compared. */
export function deepEqual(a: unknown, b: unknown, visiting: [object, object][] = []): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (Object.prototype.toString.call(a) !== Object.prototype.toString.call(b)) return false;
  if (visiting.some(([x, y]) => x === a && y === b)) return true;
  const equal = (x: unknown, y: unknown): boolean => deepEqual(x, y, [...visiting, [a, b]]);

  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (a instanceof Error && b instanceof Error && a.message !== b.message) return false;
  if (Array.isArray(a) && Array.isArray(b) && a.length !== b.length) return false;
  if ((a instanceof Map && b instanceof Map) || (a instanceof Set && b instanceof Set)) {
    return a.size === b.size && [...a].every((entry) => [...b].some((other) => equal(entry, other)));
  }
  const others = new Map(Object.entries(b));
  const entries = Object.entries(a);
  return (
    entries.length === others.size && entries.every(([key, value]) => others.has(key) && equal(value, others.get(key)))
  );
}
