import type { Reading } from "../../../sandbox/watch/reading";
import { closureOf, type Variables, valuesOf, weakStores } from "./hidden-state";
import { functionName, keyName } from "./reflect";

/** An object with more functions than this keeps its methods as fields, and they are not its state. */
const mostFunctionFields = 4;

export type Members = Pick<Required<Reading>, "fields" | "methods">;

/** Sorts an object's own properties into state and behaviour. A getter counts as behaviour, and is never run. */
export function addProperties(
  { fields, methods }: Members,
  holder: object,
  keys: readonly (string | symbol)[],
  hasClass: boolean,
): void {
  const functions: [string, object][] = [];
  for (const key of keys) {
    const descriptor = Reflect.getOwnPropertyDescriptor(holder, key);
    const name = keyName(key);
    if (!descriptor) continue;
    const accessor = descriptor.get ?? descriptor.set;
    methods.delete(name);
    if (accessor) {
      fields.delete(name);
      methods.set(name, accessor);
    } else fields.set(name, descriptor.value);
    if (typeof descriptor.value === "function") functions.push([name, descriptor.value]);
  }
  for (const [name, fn] of functions) {
    if (functions.length <= mostFunctionFields && !isMethod(name, fn, hasClass)) continue;
    fields.delete(name);
    methods.set(name, fn);
  }
}

/** Where a class has the methods, a function that is assigned to a field is state. */
export function isMethod(name: string, fn: unknown, hasClass: boolean): boolean {
  if (functionName(fn).replace(/^bound /, "") === name) return true;
  return !hasClass && (closureOf(fn)?.written ?? "callback") !== "callback";
}

/** Adds a field that is not a property. If its name is taken, it gets another, which does not depend on its value. */
export function addHidden(reading: Reading, name: string, value: unknown, place: string): void {
  const { fields } = reading;
  if (!fields.has(name)) return void fields.set(name, value);
  let other = `${name} (in ${place})`;
  while (fields.has(other)) other += "′";
  fields.set(other, value);
  if (Object.is(fields.get(name), value)) (reading.repeats ??= new Set()).add(other);
}

/** What an object's methods can see of the functions that made them is that object's state. */
export function addClosures(
  reading: Reading & Members,
  object: object,
  seers: Iterable<[string, Variables | undefined]>,
): void {
  const met = new Set<Variables>();

  function add(place: string, variables: Variables | undefined, wrapsAnother: boolean): void {
    if (!variables || met.has(variables)) return;
    met.add(variables);
    for (const { name, value, isHelper } of valuesOf(variables)) {
      if (
        value === object ||
        (value == null && name.startsWith("(")) ||
        weakStores.some(({ store }) => store === value)
      )
        continue;
      const isWrapped = wrapsAnother && typeof value === "function" && !isHelper && Object.keys(value).length === 0;
      if (isWrapped) reading.methods.set(`${place}.${name}`, value);
      if (isHelper || isWrapped) add(place, closureOf(value), false);
      else addHidden(reading, name, value, place);
    }
  }

  // A method that a helper made, as in `where: chained((c) => …)`, does its work through the function that it wraps.
  for (const [place, variables] of seers)
    add(
      place,
      variables,
      variables !== undefined && "written" in variables && variables.written === "other" && place !== "",
    );
}
