// All that the watcher knows of a language: how to read one object, one level deep. A value is an object, which is
// compared by identity and can be read, or else a primitive, which is compared with `Object.is`.

export interface Entries {
  size: number;
  /** The first `entriesToRead(size, most)` of them. */
  values: unknown[];
  /** A map's keys, in the same order. */
  keys?: unknown[];
}

export interface Reading {
  /**
   * A `text` is one value with hidden state, such as a date. The fields of a `described` object are a library's own
   * words, shown as they are. Two functions, promises or `opaque` objects differ unless they are the same one.
   */
  kind: "object" | "list" | "set" | "map" | "text" | "described" | "function" | "promise" | "opaque";
  /** Its class, then that class's bases. For a function or a class, its own name. */
  classes: string[];
  /** It is written without its class's name, as `{…}` and `[…]` are. */
  isLiteral?: boolean;
  /** Its punctuation, where that is not JavaScript's: `open` follows the class's name, and `pair` a key. */
  marks?: { open: string; close: string; pair: string };
  /** Its class has no methods, so it is only a record of its fields. */
  isRecord?: boolean;
  fields: Map<string, unknown>;
  /** Fields that only repeat another one, as a closure's variable may. */
  repeats?: Set<string>;
  /** Functions that are its behaviour and not its state. */
  methods?: Map<string, object>;
  entries?: Entries;
  /** How a `text`, a function, a promise or an `opaque` object is shown. A row leaves out a promise's mere class. */
  text?: string;
  /** The fields of a described object that the program's subclass added. They hold real values. */
  added?: Set<string>;
  /** The described fields that a step sets whole. */
  settings?: string[];
  /** Some fields were left out, for want of budget. */
  isCut?: boolean;
  /** Where the state is that cannot be read: "behind a Proxy". */
  hidden?: string;
}

/** How many values are read: from one object, in one look at all that is watched, in a run, and from one object after that. */
export const budget = { object: 10_000, look: 40_000, run: 1_000_000, objectAfterRun: 200 };

export interface Reader {
  /** For a language whose values cost more to read. */
  budget?: Partial<typeof budget>;
  /** Reads about `most` values at most, and runs none of the program's code. */
  read(object: object, most: number): Reading;
  /** How a primitive is shown. A string has been shortened already, and needs only its quotes. */
  text(primitive: unknown): string;
  /** The values directly inside a described object, which show that it changed where its description does not. */
  insidesOf?(object: object): unknown[];
  /** Whether two methods were made from the same code. */
  isSameCode?(a: object, b: object): boolean;
  /** The program may have run since the last reading, so nothing that was cached still holds. */
  refresh?(): void;
  /** An object whose fields are the variables that belong to no object. */
  outside?: object;
}

const glimpse = 20;

/** A container that cannot be read whole gets only a glimpse, which leaves the budget to its neighbours. */
export function entriesToRead(size: number, most: number): number {
  return size <= most ? size : Math.min(size, glimpse);
}

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

/** Whether a field holds a library's words, and not a value. */
export function isWorded({ kind, added }: Reading, name: string): boolean {
  return kind === "described" && !added?.has(name);
}

export function isWhole({ isCut, entries }: Reading): boolean {
  return !isCut && (!entries || entries.values.length === entries.size);
}

/** Data says more by its contents than by a label, and has no behaviour of its own. */
export function isData({ kind, isLiteral, methods, entries }: Reading): boolean {
  return kind === "text" || entries !== undefined || (isLiteral === true && !methods?.size);
}

/** A plain object may serve as a table, so a program can depend on the order of its keys. */
export function isTable(reading: Reading): boolean {
  return reading.kind === "object" && reading.fields.size > 1 && isData(reading);
}

/** True of a service, a builder or a function. */
export function hasBehaviour(reading: Reading | undefined): boolean {
  return reading !== undefined && !isData(reading) && !reading.isRecord;
}
