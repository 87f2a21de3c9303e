const { getOwnPropertyDescriptor } = Reflect;

/**
 * Returns a test of whether the built-ins that the tracer uses are still the original ones. If a program replaces one,
 * going on would run the program's code, so the tracer stops.
 */
export function watchBuiltIns(): () => boolean {
  const iterators = [[].values(), new Map().values(), new Set().values()].map(Object.getPrototypeOf);
  const prototypes = [Array, Map, Set, WeakMap, WeakSet, String, Number, RegExp].map((type) => type.prototype);
  const originals = [...prototypes, ...iterators, Array, Object, Reflect, JSON, Math].flatMap((holder: object) =>
    Reflect.ownKeys(holder).map((key) => ({ holder, key, value: getOwnPropertyDescriptor(holder, key)?.value })),
  );
  for (const key of ["Array", "Map", "Set", "Object", "Reflect", "JSON", "String", "Promise", "Math"] as const) {
    originals.push({ holder: globalThis, key, value: globalThis[key] });
  }
  return () => {
    for (let i = 0; i < originals.length; i++) {
      const { holder, key, value } = originals[i]!;
      if (getOwnPropertyDescriptor(holder, key)?.value !== value) return false;
    }
    return true;
  };
}
