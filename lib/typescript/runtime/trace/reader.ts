import { entriesToRead, type Reader, type Reading } from "../../../sandbox/watch/reading";
import { isProxy } from "../proxies";
import { readArray } from "./built-ins";
import { describe, type Description } from "./describers";
import { closureOf, outerVariables, registeredFor, type Variables, valuesOf, weakStores } from "./hidden-state";
import { type Lineage, readLineage } from "./lineage";
import { addClosures, addHidden, addProperties, isMethod, type Members } from "./members";
import { functionName, keysOf, ownValue, sourceOf } from "./reflect";

// Fields are read by their descriptors, so no getter runs. A Proxy is noted as it is made, so no trap fires.
// `#private` fields and closures are read by functions that instrument/wrap-state.ts puts beside them.

const outside = {};
const lineages = new Map<object | null, Lineage>();
const everyFunctionHas = new Set<unknown>(["length", "name", "prototype", "arguments", "caller"]);

function opaque(name: string, hidden: string): Reading {
  return { kind: "opaque", classes: [name], fields: new Map(), text: `${name} {…}`, hidden };
}

function primitiveText(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "bigint" ? `${value}n` : Object.is(value, -0) ? "-0" : String(value);
}

function lineageOf(object: object): Lineage {
  // A class inherits its base's static fields, which are shown on the base.
  const prototype = typeof object === "function" ? null : Reflect.getPrototypeOf(object);
  if (!lineages.has(prototype)) lineages.set(prototype, readLineage(prototype));
  return lineages.get(prototype)!;
}

function stateKeys(
  object: object,
  { entries, kind, text }: Reading,
  lineage: Lineage,
): (string | symbol)[] | undefined {
  if (entries && entries.values.length < entries.size) return;
  const isIndexed = kind === "list" || lineage.classes[0] === "String";
  return keysOf(object)?.filter((key) => {
    if (typeof key === "symbol") return !lineage.builtIn?.hidesSymbols;
    if (kind === "function") return !everyFunctionHas.has(key);
    if (isIndexed) return key !== "length" && !(+key >= 0);
    return !(text !== undefined && (key === "stack" || (key === "lastIndex" && ownValue(object, key) === 0)));
  });
}

/** With `isOnlyAdded`, it leaves out what comes from a library's class, and reads what the program's subclasses add. */
function readOrdinary(object: object, most: number, isOnlyAdded = false): Reading {
  const lineage = lineageOf(object);
  const { classes, hidden, isCut } = lineage;
  if (lineage.isIterator) return opaque(classes[0]!, "inside an iterator");
  const reading: Reading & Members = {
    kind: "object",
    classes: classNames(object),
    isLiteral: classes.length === 0 || classes[0] === "Array",
    fields: new Map(isOnlyAdded ? [] : lineage.fields),
    methods: new Map(lineage.methods),
    hidden,
    isCut,
    ...(Array.isArray(object) ? readArray(object, most) : lineage.builtIn?.read(object, most)),
  };
  if (reading.kind === "promise") return { ...reading, text: classes[0] };
  if (typeof object === "function") {
    Object.assign(reading, { kind: "function", isLiteral: false, text: `ƒ ${functionName(object)}`.trim() });
  }

  const registered = [...lineage.prototypes, object].flatMap((holder) => registeredFor(holder) ?? []);
  const holders = isOnlyAdded ? registered.filter(({ properties }) => properties) : registered;
  const see = (name: string, value: unknown): void => {
    if (typeof value === "function" && isMethod(name, value, true)) reading.methods.set(name, value);
    else addHidden(reading, name, value, "a subclass");
  };
  for (const readFields of holders.flatMap(({ readers }) => readers)) {
    try {
      readFields(object, see);
    } catch {
      // The constructor has not got that far, or was skipped.
    }
  }

  const keys = isOnlyAdded ? holders.flatMap(({ properties }) => properties!) : stateKeys(object, reading, lineage);
  const count = entriesToRead(keys?.length ?? 0, most);
  reading.isCut ||= !keys || count < keys.length;
  addProperties(reading, object, keys?.slice(0, count) ?? [], lineage.isClass === true);
  for (const { read } of weakStores) read(object, (name, value) => addHidden(reading, name, value, "a WeakMap"));
  if (reading.methods.size > 0 || lineage.seers.length > 0 || reading.kind === "function") {
    const methods = [...reading.methods].map(([name, fn]): [string, Variables | undefined] => [name, closureOf(fn)]);
    addClosures(reading, object, [["", closureOf(object)], ...methods, ...lineage.seers]);
  }
  reading.isRecord = reading.kind === "object" && !lineage.hasMethods && reading.methods.size === 0;
  return reading;
}

function read(object: object, most: number): Reading {
  if (isProxy(object)) return opaque("Proxy", "behind a Proxy");
  if (object === globalThis) return opaque("globalThis", "in the global object");
  if (object === outside) {
    const variables = outerVariables.flatMap((group) => [...valuesOf(group)]);
    return { kind: "object", classes: ["Object"], fields: new Map(variables.map(({ name, value }) => [name, value])) };
  }
  // An error is read as an error, whatever its library keeps in it.
  const description = lineageOf(object).classes.includes("Error") ? undefined : describe(object);
  return description ? readDescribed(object, description, most) : readOrdinary(object, most);
}

function readDescribed(object: object, { name, fields: words, settings }: Description, most: number): Reading {
  const fields = new Map<string, unknown>(Object.entries(words ?? {}));
  const hidden = words ? undefined : "inside a library";
  const reading: Reading = { kind: "described", classes: [name], fields, settings, hidden };
  const isSubclassed = lineageOf(object).prototypes.some((prototype) => registeredFor(prototype)?.properties);
  if (!isSubclassed) return reading;

  const added = new Set<string>();
  const own = readOrdinary(object, most, true);
  for (const [key, value] of own.fields) {
    const field = fields.has(key) ? `${key} (in a subclass)` : key;
    fields.set(field, value);
    added.add(field);
  }
  return { ...reading, classes: own.classes, added };
}

/** Reads JavaScript's objects for the watcher. */
export const reader: Reader = {
  read,
  outside,
  text: primitiveText,
  insidesOf: (object) => (keysOf(object) ?? []).map((key) => ownValue(object, key)),
  isSameCode: (a, b) => sourceOf(a) === sourceOf(b),
  refresh: () => lineages.clear(),
};

/** The object's class, then the classes that it extends. */
export function classNames(object: object): string[] {
  if (isProxy(object)) return ["Proxy"];
  return typeof object === "function" ? [functionName(object) || "Function"] : [...lineageOf(object).classes, "Object"];
}
