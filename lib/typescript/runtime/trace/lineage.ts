import { isProxy } from "../proxies";
import { type BuiltIn, builtInFor } from "./built-ins";
import { closureOf, registeredFor, type Variables } from "./hidden-state";
import { addProperties, type Members } from "./members";
import { functionName, keyName, keysOf, ownValue, sourceOf } from "./reflect";

const deepestPrototype = 2_000;

/** What an object has from its prototypes. */
export interface Lineage extends Members {
  classes: string[];
  /** Furthest first. */
  prototypes: object[];
  builtIn?: BuiltIn;
  /** What the methods of its classes can see. */
  seers: [string, Variables | undefined][];
  hidden?: string;
  isCut?: boolean;
  isIterator?: boolean;
  /** It has a `class`, and not only a constructor function. */
  isClass?: boolean;
  hasMethods?: boolean;
}

const syntaxes = new WeakMap<object, { isClass: boolean; hasPrivates: boolean }>();

function syntaxOf(type: object): { isClass: boolean; hasPrivates: boolean } {
  if (!syntaxes.has(type)) {
    const source = sourceOf(type);
    syntaxes.set(type, { isClass: source.startsWith("class"), hasPrivates: /^class[^]*\bthis\.#/.test(source) });
  }
  return syntaxes.get(type)!;
}

export function readLineage(nearest: object | null): Lineage {
  const lineage: Lineage = { classes: [], prototypes: [], seers: [], fields: new Map(), methods: new Map() };
  const own: object[] = [];
  for (let prototype = nearest; prototype; prototype = Reflect.getPrototypeOf(prototype)) {
    if (isProxy(prototype)) lineage.hidden = "behind a Proxy";
    lineage.isCut = own.length >= deepestPrototype;
    if (isProxy(prototype) || lineage.isCut) break;
    const tag = ownValue(prototype, Symbol.toStringTag);
    const name = prototype === Promise.prototype ? "Promise" : functionName(ownValue(prototype, "constructor")) || tag;
    if (typeof name === "string" && name !== "Object") lineage.classes.push(name);
    lineage.isIterator ||=
      typeof tag === "string" && /(Iterator|Generator|Iterator Helper)$/.test(tag) && tag !== "Iterator";
    lineage.builtIn ??= builtInFor(prototype);
    if (!lineage.builtIn) own.push(prototype);
  }
  lineage.prototypes = own.reverse();
  if (!lineage.isIterator) for (const prototype of own) addInherited(lineage, prototype);
  return lineage;
}

function addInherited(lineage: Lineage, prototype: object): void {
  const keys = keysOf(prototype)?.filter((key) => key !== Symbol.toStringTag);
  if (!keys) return void (lineage.isCut = true);
  const type = ownValue(prototype, "constructor");
  if (typeof type !== "function") return addProperties(lineage, prototype, keys, false);

  const { isClass, hasPrivates } = syntaxOf(type);
  lineage.isClass ||= isClass;
  // The reader's classes hand over their #private fields, and so do some packages'.
  if (hasPrivates && !registeredFor(prototype)) lineage.hidden ??= "in a package's #private fields";
  lineage.seers.push([functionName(type), registeredFor(prototype)?.variables]);
  for (const key of keys) {
    const { value, get, set } = Reflect.getOwnPropertyDescriptor(prototype, key)!;
    lineage.hasMethods ||= key !== "constructor" && typeof value === "function";
    const closure = key === "constructor" ? undefined : closureOf(get ?? set ?? value);
    if (closure) lineage.seers.push([keyName(key), closure]);
    if (!get && !set && typeof value !== "function") lineage.fields.set(keyName(key), value);
  }
}
