import { format, inspect } from "node-inspect-extracted";
import { quietly, watchPromise } from "./promises";

const custom = Symbol.for("nodejs.util.inspect.custom");
const { queueMicrotask: realQueueMicrotask } = globalThis;
const { apply } = Reflect;
const pendingText = "<pending>";

let promisesSeen: unknown[] | undefined;

/** Teaches the formatter what only an engine can see: the state of a promise and the rest of an iterator. */
export function installInspectors(): void {
  const define = (prototype: object, value: unknown): void => {
    Object.defineProperty(prototype, custom, { value, writable: true, configurable: true });
  };
  define(Promise.prototype, function (this: Promise<unknown>) {
    promisesSeen?.push(this);
    return `${this.constructor.name} { ${pendingText} }`;
  });
  for (const [name, sample] of [["Map", new Map().keys()] as const, ["Set", new Set().keys()] as const]) {
    define(Object.getPrototypeOf(sample), function (this: IterableIterator<unknown>) {
      const rest = [...this];
      const replay = rest.values();
      Object.defineProperty(this, "next", { value: () => replay.next(), writable: true, configurable: true });
      return `[${name} Iterator] {${inspect(rest).slice(1, -1) || "  "}}`;
    });
  }
}

export function inspectValue(value: unknown, options?: object): string {
  return quietly(() => inspect(value, options));
}

/**
 * Formats console arguments as Node does. A promise cannot be asked for its state, so it reads as pending at first;
 * if it proves to have been settled already, `amend` gets the corrected text one microtask later.
 */
export function formatArguments(args: unknown[], amend: (text: string) => void): string {
  const promises: unknown[] = (promisesSeen = []);
  let text: string;
  try {
    text = quietly(() => apply(format, undefined, args));
  } finally {
    promisesSeen = undefined;
  }
  if (promises.length === 0) return text;

  const states = promises.map(() => pendingText);
  let listening = true;
  promises.forEach((promise, index) =>
    watchPromise(promise, (rejected, value) => {
      if (listening) states[index] = (rejected ? "<rejected> " : "") + inspectValue(value);
    }),
  );
  realQueueMicrotask(() => {
    listening = false;
    let index = 0;
    const settled = text.replaceAll(pendingText, () => states[index++] ?? pendingText);
    if (settled !== text) amend(settled);
  });
  return text;
}
