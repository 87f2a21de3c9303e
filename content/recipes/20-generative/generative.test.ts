import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { Generative, generative, shared, type GenerativeMethod } from "./generative.js";

class Holder<State> extends Generative {
  constructor(public state: State) {
    super();
  }
}

class Query extends Generative {
  conditions: string[] = [];
  params = new Map<string, number[]>();
  where = generative(function (this: Query, condition: string) {
    this.conditions.push(condition);
  });
  bind = generative(function (this: Query, name: string, value: number) {
    if (!this.params.has(name)) this.params.set(name, []);
    this.params.get(name)?.push(value);
  });
}

describe("a step", () => {
  test("changes a copy of the same subclass", () => {
    class UserQuery extends Query {}
    const base = new UserQuery();
    const next = base.where("active");
    expect(next).toBeInstanceOf(UserQuery);
    expect([base.conditions, next.conditions]).toEqual([[], ["active"]]);
  });

  test("checks preconditions in order, with the arguments, and stops at the first that throws", () => {
    const calls: string[] = [];
    class Paged extends Query {
      limit = generative(
        function (this: Paged, rows: number) {
          calls.push(`change ${rows}`);
        },
        (_, rows) => {
          calls.push(`first ${rows}`);
          if (rows < 0) throw new RangeError("negative");
        },
        (_, rows) => void calls.push(`second ${rows}`),
      );
    }
    expect(() => new Paged().limit(1).limit(-1)).toThrow(RangeError);
    expect(calls).toEqual(["first 1", "second 1", "change 1", "first -1"]);
  });

  test("leaves the original alone when it throws halfway", () => {
    class Broken extends Query {
      fail = generative(function (this: Broken) {
        this.conditions.push("half");
        throw new Error("halfway");
      });
    }
    const base = new Broken();
    expect(() => base.fail()).toThrow("halfway");
    expect(base.conditions).toEqual([]);
  });

  test("refuses a detached call", () => {
    expect(() => Reflect.apply(new Query().where, undefined, ["a"])).toThrow("called without its object");
  });

  test("refuses a function that keeps its own this, before anything changes", () => {
    type Step = GenerativeMethod<Annotated, [condition: string]>;
    class Annotated extends Query {
      arrow: Step = generative((condition) => void this.conditions.push(condition));
      bound: Step = generative(this.add.bind(this));
      method: Step = generative(this.add);
      plain: Step = generative(function (this: Annotated, condition) {
        this.add(condition);
      });
      add(condition: string): void {
        [condition].forEach((text) => this.conditions.push(text));
      }
    }
    const base = new Annotated();
    expect(() => base.arrow("a")).toThrow("Write this step with `function`");
    expect(() => base.bound("a")).toThrow("Write this step with `function`");
    expect(base.method("a").plain("b").conditions).toEqual(["a", "b"]);
    expect(base.conditions).toEqual([]);
  });

  test.each(["c=>{}", "$ => {}", "(c = f()) => {}", "()=>{}"])("knows %s for an arrow", (source) => {
    const step = generative<Query>(new Function(`return ${source}`)());
    expect(() => step.call(new Query())).toThrow("An arrow");
  });

  test("fails loudly on a #private field, and works once clone() is overridden", () => {
    class Secret extends Generative {
      #count = 0;
      bump = generative(function (this: Secret) {
        this.#count++;
      });
      get count(): number {
        return this.#count;
      }
      copyCountTo(other: this): this {
        other.#count = this.#count;
        return other;
      }
    }
    class Cloneable extends Secret {
      override clone(): this {
        return this.copyCountTo(Reflect.construct(this.constructor, []));
      }
    }
    expect(() => new Secret().bump()).toThrow(TypeError);
    const base = new Cloneable().bump();
    expect([base.bump().count, base.count]).toEqual([2, 1]);
  });

  test("law: each branch holds exactly the steps on its own path", async () => {
    const step = fc.record({ from: fc.nat(), name: fc.constantFrom("a", "b"), value: fc.integer() });
    await fc.assert(
      fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
        const branches = [{ query: new Query(), path: [] as typeof steps }];
        for (const next of steps) {
          const { query, path } = branches[next.from % branches.length]!;
          branches.push({ query: query.where(next.name).bind(next.name, next.value), path: [...path, next] });
        }
        for (const { query, path } of branches) {
          expect(query.conditions).toEqual(path.map(({ name }) => name));
          expect(query.params.get("a") ?? []).toEqual(
            path.filter(({ name }) => name === "a").map(({ value }) => value),
          );
        }
      }),
      { seed: 1 },
    );
  });
});

describe("clone()", () => {
  test("law: the copy is equal, and shares no container", async () => {
    const anything = fc.anything({ withMap: true, withSet: true, withDate: true, withNullPrototype: true });
    await fc.assert(
      fc.property(anything, (state) => {
        const copy = new Holder(state).clone().state;
        expect(copy).toEqual(state);
        const originals = new Set(containers(state));
        expect([...containers(copy)].filter((container) => originals.has(container))).toEqual([]);
      }),
      { seed: 2, numRuns: 300 },
    );
  });

  test("keeps cycles and aliases, and points self-references at the copy", () => {
    const list: unknown[] = [];
    const base = new Holder({ list, alias: list, map: new Map<string, unknown>() });
    list.push(list, base);
    base.state.map.set("self", base.state.map);
    const copy = base.clone();
    expect(copy.state.list).not.toBe(list);
    expect(copy.state.alias).toBe(copy.state.list);
    expect(copy.state.list[0]).toBe(copy.state.list);
    expect(copy.state.list[1]).toBe(copy);
    expect(copy.state.map.get("self")).toBe(copy.state.map);
  });

  test("shares other classes, map keys and set members", () => {
    class Rows extends Array {}
    const key = {};
    const base = new Holder({ url: new URL("a:b"), rows: new Rows(), map: new Map([[key, 1]]), set: new Set([key]) });
    const { state } = base.clone();
    expect(state.url).toBe(base.state.url);
    expect(state.rows).toBe(base.state.rows);
    expect([state.map.get(key), state.set.has(key)]).toEqual([1, true]);
  });

  test("shares what is marked shared, at any depth and in every generation", () => {
    const [db, log] = [{ open: true }, ["opened"]];
    const base = new Holder({ db: shared(db), nested: new Map([["log", shared(log)]]) });
    const { state } = base.clone().clone();
    expect(state.db).toBe(db);
    expect(state.nested.get("log")).toBe(log);
    expect(state.nested).not.toBe(base.state.nested);
  });

  test("an override copies an instance of another class", () => {
    class Search extends Generative {
      params = new URLSearchParams();
      term = generative(function (this: Search, text: string) {
        this.params.append("q", text);
      });
      override clone(): this {
        return Object.assign(super.clone(), { params: new URLSearchParams(this.params) });
      }
    }
    const base = new Search().term("a");
    expect([base.term("b").params, base.params].map(String)).toEqual(["q=a&q=b", "q=a"]);
  });

  test("copies state that is nested deeper than the stack", () => {
    type Node = { inner?: Node };
    const innermost = (node: Node) => {
      while (node.inner) node = node.inner;
      return node;
    };
    let nested: Node = Object.assign({}, { inner: undefined, last: true });
    for (let depth = 0; depth < 20_000; depth++) nested = { inner: nested };
    const copied = innermost(new Holder(nested).clone().state);
    expect(copied).toEqual({ last: true });
    expect(copied).not.toBe(innermost(nested));
  });

  test("copies symbol keys and holes, and does not call getters", () => {
    const tag = Symbol("tag");
    const get = vi.fn(() => 1);
    const base = new Holder(Object.defineProperty({ [tag]: [1], holes: new Array(3) }, "lazy", { get }));
    const { state } = base.clone();
    expect(state[tag]).toEqual([1]);
    expect(state[tag]).not.toBe(base.state[tag]);
    expect([state.holes.length, 0 in state.holes]).toEqual([3, false]);
    expect(get).not.toHaveBeenCalled();
    expect(Reflect.get(state, "lazy")).toBe(1);
  });

  test("keeps a key named __proto__ as data", () => {
    const { state } = new Holder(JSON.parse('{"__proto__": {"admin": true}}')).clone();
    expect(state.admin).toBeUndefined();
    expect(Object.keys(state)).toEqual(["__proto__"]);
  });

  test("makes a changeable copy of a frozen builder", () => {
    const base = new Query().where("a");
    Object.freeze(base);
    Object.freeze(base.conditions);
    expect(base.where("b").conditions).toEqual(["a", "b"]);
  });
});

function* containers(value: unknown): Generator<object> {
  if (typeof value !== "object" || value === null) return;
  yield value;
  for (const child of value instanceof Map ? value.values() : Object.values(value)) yield* containers(child);
}
