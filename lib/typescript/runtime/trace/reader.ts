import { entriesToRead, type Reader, type Reading } from "../../../sandbox/watch/reading";
import { isProxy } from "../proxies";
import { readArray } from "./built-ins";
import { describe } from "./describers";
import { closureOf, outerVariables, registeredFor, type Variables, valuesOf, weakStores } from "./hidden-state";
import { type Lineage, readLineage } from "./lineage";
import { addClosures, addHidden, addProperties, isMethod, type Members } from "./members";
import { functionName, keysOf, ownValue, sourceOf } from "./reflect";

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

function readOrdinary(object: object, most: number): Reading {
  const lineage = lineageOf(object);
  const { classes, hidden, isCut } = lineage;
  if (lineage.isIterator) return opaque(classes[0]!, "inside an iterator");
  const reading: Reading & Members = {
    kind: "object",
    classes: classNames(object),
    isLiteral: classes.length === 0 || classes[0] === "Array",
    fields: new Map(lineage.fields),
    methods: new Map(lineage.methods),
    hidden,
    isCut,
    ...(Array.isArray(object) ? readArray(object, most) : lineage.builtIn?.read(object, most)),
  };
  if (reading.kind === "promise") return { ...reading, text: classes[0] };
  if (typeof object === "function") {
    Object.assign(reading, { kind: "function", isLiteral: false, text: `ƒ ${functionName(object)}`.trim() });
  }

  const holders = [...lineage.prototypes, object];
  const see = (name: string, value: unknown): void => {
    if (typeof value === "function" && isMethod(name, value, true)) reading.methods.set(name, value);
    else addHidden(reading, name, value, "a subclass");
  };
  for (const readFields of holders.flatMap((holder) => registeredFor(holder)?.readers ?? [])) {
    try {
      readFields(object, see);
    } catch {
      // The constructor has not got that far, or was skipped.
    }
  }
  const hasPrivateState = reading.fields.size > lineage.fields.size;

  const keys = stateKeys(object, reading, lineage);
  const count = entriesToRead(keys?.length ?? 0, most);
  reading.isCut ||= !keys || count < keys.length;
  addProperties(reading, object, keys?.slice(0, count) ?? [], lineage.isClass === true);
  const ownCount = reading.fields.size;
  for (const { read } of weakStores) read(object, (name, value) => addHidden(reading, name, value, "a WeakMap"));
  if (reading.methods.size > 0 || lineage.seers.length > 0 || reading.kind === "function") {
    const methods = [...reading.methods].map(([name, fn]): [string, Variables | undefined] => [name, closureOf(fn)]);
    addClosures(reading, object, [["", closureOf(object)], ...methods, ...lineage.seers]);
  }
  const freezes = (reading.kind === "object" || reading.kind === "list") && !reading.hidden && !hasPrivateState;
  reading.isFrozen = freezes && reading.fields.size === ownCount && !reading.isCut && Object.isFrozen(object);
  return reading;
}

function read(object: object, most: number): Reading {
  if (isProxy(object)) return opaque("Proxy", "behind a Proxy");
  if (object === globalThis) return opaque("globalThis", "in the global object");
  if (object === outside) {
    const variables = outerVariables.flatMap((group) => [...valuesOf(group)]);
    return { kind: "object", classes: ["Object"], fields: new Map(variables.map(({ name, value }) => [name, value])) };
  }
  const description = describe(object);
  if (!description) return readOrdinary(object, most);
  const { name, fields, settings, partial } = description;
  const hidden = fields ? undefined : "inside a library";
  return {
    kind: "described",
    classes: [name],
    fields: new Map(Object.entries(fields ?? {})),
    settings,
    hidden,
    isShortened: partial,
  };
}

/** Reads JavaScript's objects for the watcher. */
export const reader: Reader = {
  read,
  outside,
  text: primitiveText,
  isSameCode: (a, b) => sourceOf(a) === sourceOf(b),
  refresh: () => lineages.clear(),
};

/** The object's class, then the classes that it extends. */
export function classNames(object: object): string[] {
  if (isProxy(object)) return ["Proxy"];
  return typeof object === "function" ? [functionName(object) || "Function"] : [...lineageOf(object).classes, "Object"];
}
