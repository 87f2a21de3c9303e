import { limits } from "../../program/limits";
import { groupBy } from "../../report/chain/events";
import { mostBoxes } from "../../report/chain/picture";
import type { Variable } from "../../report/trace";
import type { Reporter } from "../worker/reporter";
import { isData, isObject, type Reader } from "./reading";

/** Besides the objects in the picture, this many of the latest in links, and in variables, are watched. */
const mostRecent = 24;
const mostNameEvents = 2 * limits.linkRecords;

interface Binding {
  value: unknown;
  id?: number;
  isRecent: boolean;
  isLocal?: boolean;
}

export interface ObjectTable {
  /** The object's number, given the first time that it is asked for. */
  idOf(object: object, at: number): number;
  knownId(object: object): number | undefined;
  /** Notes that an object took part in one of the reader's own links. */
  link(object: object, at: number): void;
  isLinked(object: object, before?: number): boolean;
  name(variable: string, value: unknown, isLocal?: boolean): void;
  /** The variables that were last given this object. */
  variablesOf(object: object): Variable[];
  /** Whether it is watched only for being in a function's own variable. */
  isLocal(object: object): boolean;
  /** The objects that are read around every link, oldest first. */
  watched(): object[];
}

export function createObjectTable(reporter: Reporter, reader: Reader): ObjectTable {
  const ids = new WeakMap<object, number>();
  const knownId = ids.get.bind(ids);
  const linkedAt = new WeakMap<object, number>();
  const pictured: object[] = [];
  const recent = new Set<object>();
  const variables: Record<string, Binding> = Object.create(null);
  const recentVariables: Binding[] = [];
  /** Made when it is asked for, and good until the next assignment. */
  let names: Map<unknown, string[]> | undefined;
  let count = 0;
  let namings = 0;
  let nameEvents = 0;

  function bind(name: string, id: number | undefined, at: number): void {
    const variable = variables[name]!;
    if (variable.id !== id && nameEvents++ < mostNameEvents)
      reporter.send({ kind: "name", at, variable: name, object: id });
    variable.id = id;
  }

  return {
    knownId,
    isLinked: (object, before = Infinity) => (linkedAt.get(object) ?? Infinity) < before,
    isLocal: (object) =>
      !linkedAt.has(object) && recentVariables.every(({ value, isLocal }) => value !== object || isLocal),
    variablesOf(object) {
      names ??= groupBy(Object.keys(variables), (name) => variables[name]!.value);
      return (names.get(object) ?? []).map((name) => ({ name, isLocal: variables[name]!.isLocal }));
    },
    idOf(object, at) {
      const known = knownId(object);
      if (known) return known;
      const id = ++count;
      ids.set(object, id);
      const reading = reader.read(object, mostRecent);
      const { classes, kind } = reading;
      reporter.send({ kind: "object", object: id, classes, isFunction: kind === "function", isData: isData(reading) });
      for (const name in variables) if (variables[name]!.value === object) bind(name, id, at);
      return id;
    },
    link(object, at) {
      if (!linkedAt.has(object) && pictured.length < mostBoxes) pictured.push(object);
      linkedAt.set(object, linkedAt.get(object) ?? at);
      recent.delete(object);
      recent.add(object);
      for (const oldest of recent) if (recent.size > mostRecent) recent.delete(oldest);
    },
    // This runs for every assignment, so it uses nothing that a program could have replaced.
    name(name, value, isLocal) {
      const variable = (variables[name] ??= { value, isRecent: false });
      names = undefined;
      variable.value = value;
      variable.isLocal = isLocal;
      if (isObject(value) && !variable.isRecent) {
        const slot = namings++ % mostRecent;
        if (recentVariables[slot]) recentVariables[slot].isRecent = false;
        recentVariables[slot] = variable;
        variable.isRecent = true;
      }
      bind(name, isObject(value) ? knownId(value) : undefined, reporter.tick());
    },
    watched: () => [
      ...new Set([...pictured, ...recent, ...recentVariables.map(({ value }) => value).filter(isObject)]),
    ],
  };
}
