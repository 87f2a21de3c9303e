import * as fc from "fast-check";
import { Proxy as NotedProxy } from "node-inspect-extracted";
import { expect, test } from "vitest";
import type { LinkRecord } from "../../../report/trace";
import { budget } from "../../../sandbox/watch/reading";
import { createWatcher } from "../../../sandbox/watch/watcher";
import { createReporter } from "../../../sandbox/worker/reporter";
import { reader } from "./reader";

// Builds a graph of objects of every kind, changes one of them during a link, and reads the link's record.

class Part {}
type Bag = Record<string, unknown>;

/** `put` changes one slot, and `get` reads it back. Those that hold only text ignore the value's type. */
interface Kind<T> {
  make(): T;
  put(object: T, slot: number, value: unknown): unknown;
  get(object: T, slot: number): unknown;
  holdsObjects?: boolean;
}
const kind = <T extends object>(definition: Kind<T>) => definition as unknown as Kind<object>;
const fields = (make: () => object, holder = (object: Bag) => object) =>
  kind<Bag>({
    make: make as () => Bag,
    put: (object, slot, value) => (holder(object)[`f${slot}`] = value),
    get: (object, slot) => object[`f${slot}`],
    holdsObjects: true,
  });
const list = (length: number) =>
  kind<unknown[]>({
    make: () => Array.from({ length }, (_, index) => index),
    put: (array, slot, value) => (array[Math.max(length - 2, 0) + slot] = value),
    get: (array, slot) => array[Math.max(length - 2, 0) + slot],
    holdsObjects: true,
  });
const hash = (value: unknown) =>
  [...String(typeof value === "object" ? "" : value)].reduce((sum, c) => (sum * 31 + c.charCodeAt(0)) % 251, 7);
const webPairs = (make: () => Headers | URLSearchParams) =>
  kind({
    make,
    put: (pairs, slot, value) => pairs.set(`k${slot}`, `${hash(value)}`),
    get: (pairs, slot) => pairs.get(`k${slot}`),
  });

const kinds = {
  plain: fields(() => ({})),
  instance: fields(() => new Part()),
  inherited: fields(() => Object.create({}), Object.getPrototypeOf),
  fn: fields(() => () => {}),
  proxy: fields(() => new NotedProxy({}, {})),
  array: list(0),
  long: list(300),
  huge: list(budget.object + 10),
  map: kind<Map<number, unknown>>({
    make: () => new Map(),
    put: (map, slot, value) => map.set(slot, value),
    get: (map, slot) => map.get(slot),
    holdsObjects: true,
  }),
  set: kind<Set<number>>({
    make: () => new Set(),
    put: (set, slot) => set.delete(slot) || set.add(slot),
    get: (set, slot) => set.has(slot),
  }),
  date: kind({
    make: () => new Date(0),
    put: (date, _, value) => date.setTime(hash(value)),
    get: (date) => date.getTime(),
  }),
  url: kind({
    make: () => new URL(`https://a.test/${"p".repeat(200)}`),
    put: (url, _, value) => (url.hash = `${hash(value)}`),
    get: (url) => url.href,
  }),
  bytes: kind({
    make: () => new Uint8Array(100),
    put: (bytes, slot, value) => (bytes[90 + slot] = hash(value)),
    get: (bytes, slot) => bytes[90 + slot],
  }),
  headers: webPairs(() => new Headers()),
  params: webPairs(() => new URLSearchParams()),
};
type KindName = keyof typeof kinds;

const names = Object.keys(kinds) as KindName[];
const anyKind = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(...names.filter((name) => name !== "huge" && name !== "proxy")) },
  { weight: 1, arbitrary: fc.constantFrom<KindName>("huge", "proxy") },
);
const long = "x".repeat(500);
const primitive = fc.constantFrom<unknown>(
  0,
  -0,
  1,
  NaN,
  "",
  "1",
  true,
  null,
  `${long}a${long}`,
  `${long}b${long}`,
  1n,
);
const slot = fc.nat(2);
const graph = fc.array(fc.record({ name: anyKind, parent: fc.nat(), slot, filler: primitive }), {
  minLength: 1,
  maxLength: 12,
});
const crossings = fc.array(fc.tuple(fc.nat(), slot, fc.nat()), { maxLength: 3 });
type Plan = [typeof graph extends fc.Arbitrary<infer T> ? T : never, [number, number, number][]];

function build([nodes, extra]: Plan) {
  const made = [{ name: "instance" as KindName, object: new Part() as object }];
  const put = (at: number, slot: number, value: unknown) => {
    const holders = made.filter(({ name }) => kinds[name].holdsObjects);
    const { name, object } = holders[at % holders.length]!;
    kinds[name].put(object, slot, value);
  };
  for (const { name, parent, slot, filler } of nodes) {
    const object = kinds[name].make();
    kinds[name].put(object, 0, filler);
    put(parent, slot, object);
    made.push({ name, object });
  }
  for (const [from, slot, to] of extra) put(from, slot, made[to % made.length]!.object);

  const reached = new Set([made[0]!]);
  for (const { name, object } of reached) {
    const held = [0, 1, 2].map((slot) => kinds[name].get(object, slot));
    for (const node of made) if (held.includes(node.object)) reached.add(node);
  }
  return { made, reached, root: made[0]!.object };
}

function watch(receiver: object, act: () => object): LinkRecord {
  const records: LinkRecord[] = [];
  const watcher = createWatcher(
    createReporter((event) => event.kind === "link" && records.push(event)),
    reader,
  );
  watcher.begin(0, receiver, [], false)!.end("returned", act());
  return records[0]!;
}

/** The objects that a path passes through. */
function follow(root: object, path: string): unknown[] {
  const along: unknown[] = [root];
  for (const [key] of path.matchAll(/\w+/g)) {
    const last = along.at(-1);
    along.push(last instanceof Map ? last.get(Number(key)) : (last as Bag | undefined)?.[key]);
  }
  return along;
}

test("a row shows the change or says that it could not see everything, and shows no other change", async () => {
  const seen = { shown: 0, unseen: 0, unchanged: 0 };
  const property = fc.property(graph, crossings, fc.nat(), slot, primitive, (nodes, extra, pick, slot, value) => {
    const { made, reached, root } = build([nodes, extra]);
    const target = made[pick % made.length]!;
    const { put, get } = kinds[target.name];
    const old = get(target.object, slot);
    const { changes, unseen } = watch(root, () => (put(target.object, slot, value), root));

    const isBlind = [...reached].some(({ name }) => name === "proxy" || name === "huge");
    expect(unseen !== undefined).toBe(isBlind);
    if (!reached.has(target) || Object.is(old, get(target.object, slot))) {
      expect(changes).toEqual([]);
      return void seen.unchanged++;
    }
    if (!isBlind) expect(changes).toHaveLength(1);
    for (const { path, before, after, added } of changes) {
      expect(follow(root, path).slice(-2).includes(target.object), path).toBe(true);
      expect(added?.length || before !== after).toBeTruthy();
    }
    seen[changes.length > 0 ? "shown" : "unseen"]++;
  });
  await fc.assert(property, { seed: 20_261_219, numRuns: 1_000 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});

test("a deep copy differs from its source only where it was changed", async () => {
  const copyable = graph.filter((nodes) => nodes.every(({ name }) => !["fn", "proxy", "huge"].includes(name)));
  const property = fc.property(copyable, crossings, fc.nat(), slot, primitive, (nodes, extra, pick, slot, value) => {
    const source = build([nodes, extra]);
    const { made, reached, root } = build([nodes, extra]);
    expect(watch(source.root, () => root).differences).toEqual([]);

    const target = made[pick % made.length]!;
    const { put, get } = kinds[target.name];
    const old = get(target.object, slot);
    put(target.object, slot, value);
    const isChanged = reached.has(target) && !Object.is(old, get(target.object, slot));
    expect(watch(source.root, () => root).differences!.length > 0).toBe(isChanged);
  });
  await fc.assert(property, { seed: 20_261_219, numRuns: 400 });
});
