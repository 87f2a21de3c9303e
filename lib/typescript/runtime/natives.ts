const { toString } = Function.prototype;

/** Removes the traces that core-js leaves beside its polyfills, which a program would not find in a browser. */
export function restoreNatives(): void {
  Function.prototype.toString = toString;
  Reflect.deleteProperty(globalThis, "__core-js_shared__");
  // The standard makes these two accessors. As plain values they would change how an iterator is printed and labelled.
  for (const key of ["constructor", Symbol.toStringTag]) {
    const value: unknown = Reflect.getOwnPropertyDescriptor(Iterator.prototype, key)?.value;
    if (value === undefined) continue;
    Object.defineProperty(Iterator.prototype, key, {
      get: () => value,
      set(this: object, own: unknown) {
        Object.defineProperty(this, key, { value: own, writable: true, enumerable: true, configurable: true });
      },
    });
  }
}
