import { entriesToRead, isWhole, type Reader, type Reading } from "../../sandbox/watch/reading";

/** A Python value as guest/values.py writes it. An object is its number in a list. */
export type Encoded = null | boolean | number | string | [number] | { text: string } | { long: number; text?: string };

/** A `Reading` as guest/reading.py writes it. */
type EncodedReading = Omit<Reading, "fields" | "entries"> & {
  fields?: [string, Encoded][];
  entries?: { size: number; values: Encoded[]; keys?: Encoded[] };
};

/** Gives JSON, which is `null` once the object is gone. */
export type ReadObject = (number: number, most: number, glimpse: number) => string;

/** Stands for a Python object. The watcher may keep it as long as it likes, since that does not keep the object. */
interface Handle {
  number: number;
  reading?: Reading;
  readAt?: number;
  isGone?: boolean;
}

// Each object is read by Python code, which is far slower than reading one of JavaScript's.
const budget = { object: 4_000, look: 8_000, run: 100_000 };
const mostReads = 50_000;

const gone: Reading = { kind: "opaque", classes: ["object"], fields: new Map(), text: "…" };
const pending = {};
const pendingReading: Reading = { kind: "promise", classes: ["coroutine"], fields: new Map(), text: "coroutine" };
const constants = new Map<unknown, string>([
  [null, "None"],
  [true, "True"],
  [false, "False"],
]);

function text(value: unknown): string {
  if (typeof value !== "string")
    return constants.get(value) ?? (typeof value === "symbol" ? value.description! : `${value}`);
  // As repr does, it takes single quotes unless only they would need an escape.
  const quote = value.includes("'") && !value.includes('"') ? '"' : "'";
  const escaped = value.replace(/[\\\p{C}]|(?! )\p{Z}/gu, escapeOf).replaceAll(quote, `\\${quote}`);
  return quote + escaped + quote;
}

const shortEscapes: Record<string, string> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escapeOf(character: string): string {
  const code = character.codePointAt(0)!;
  const [letter, digits] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
  return shortEscapes[character] ?? `\\${letter}${code.toString(16).padStart(digits, "0")}`;
}

function marksOf({ kind, classes, isLiteral }: EncodedReading, size = 0): Reading["marks"] {
  if (kind === "object") return { open: "(", close: ")", pair: "=" };
  if (isLiteral && classes[0] === "tuple") return { open: "(", close: size === 1 ? ",)" : ")", pair: "" };
  if (isLiteral && kind === "set" && size === 0) return { open: "set(", close: ")", pair: "" };
  const [open, close] = kind === "list" ? ["[", "]"] : ["{", "}"];
  return isLiteral ? { open, close, pair: ": " } : { open: `(${open}`, close: `${close})`, pair: ": " };
}

export interface PythonReader extends Reader {
  decode(value: Encoded): unknown;
  /** The result of an `await` that is still waiting. */
  pending: object;
  /** Whether reading has taken as much of the run's time as it may. */
  isSpent(): boolean;
}

export function createReader(readObject: ReadObject): PythonReader {
  const handles = new Map<number, Handle>();
  /** Values such as `1.0` and `date(2024, 5, 1)`, which are equal when they are written alike. */
  const literals = new Map<string, symbol>();
  const longTexts = new Map<number, string>();
  let moment = 0;
  let reads = 0;

  function once<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
    if (!known.has(key)) known.set(key, make());
    return known.get(key)!;
  }

  function decode(value: Encoded): unknown {
    if (value === null || typeof value !== "object") return value;
    if (Array.isArray(value)) return once(handles, value[0], () => ({ number: value[0] }));
    if ("long" in value) return once(longTexts, value.long, () => value.text!);
    return once(literals, value.text, () => Symbol(value.text));
  }

  function decodeReading(encoded: EncodedReading): Reading {
    const { fields = [], entries, ...rest } = encoded;
    return {
      ...rest,
      marks: marksOf(encoded, entries?.size),
      fields: new Map(fields.map(([name, value]) => [name, decode(value)])),
      entries: entries && { size: entries.size, values: entries.values.map(decode), keys: entries.keys?.map(decode) },
    };
  }

  return {
    decode,
    budget,
    pending,
    isSpent: () => reads > mostReads,
    outside: decode([0]) as Handle,
    refresh: () => void moment++,
    text,
    read(object, most) {
      if (object === pending) return pendingReading;
      const handle = object as Handle;
      if (handle.reading && (handle.isGone || (handle.readAt === moment && isWhole(handle.reading))))
        return handle.reading;
      const found: EncodedReading | null = JSON.parse(readObject(handle.number, most, entriesToRead(Infinity, most)));
      handle.readAt = moment;
      handle.isGone = !found;
      reads++;
      return (handle.reading = found ? decodeReading(found) : (handle.reading ?? gone));
    },
  };
}
