// The built-in methods that only call the functions that they are given: they neither keep, compare nor return them.
// So they can be handed a wrapper, and then any function's calls can be seen, `Boolean` and `parseInt` included.

const visitors = "every filter find findIndex findLast findLastIndex flatMap forEach map reduce reduceRight some";
const places = new Map<unknown, readonly number[]>();

function add(holders: (object | undefined)[], names: string, ...positions: number[]): void {
  for (const holder of holders) {
    for (const name of names.split(" ")) {
      const method: unknown = holder && Reflect.get(holder, name);
      if (method) places.set(method, positions);
    }
  }
}

add([Array.prototype, Reflect.getPrototypeOf(Uint8Array.prototype)!], `${visitors} sort toSorted`, 0);
add([globalThis.Iterator?.prototype, Map.prototype, Set.prototype], visitors, 0);
add([Array], "from fromAsync", 1);
add([Object, Map], "groupBy", 1);
add([String.prototype], "replace replaceAll", 1);
add([JSON], "parse stringify", 1);
add([Promise], "try", 0);
add([Promise.prototype], "catch finally", 0);
add([Promise.prototype], "then", 0, 1);

/** Which arguments a method calls, if it is one of these. */
export const calledArguments: (method: unknown) => readonly number[] | undefined = places.get.bind(places);
