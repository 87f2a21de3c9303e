import { expect, test } from "vitest";
import { checkExercise } from "./check-exercise";
import { program } from "./fixtures/programs";
import { nodeTypeScript } from "./node/languages";

const typescript = nodeTypeScript();
const checks = `import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Cart } from "./starter.js";
class GiftCart extends Cart { wrapped = true; }
check("adds", async () => { expect(await new Cart().add("tea").list(), "list()").toEqual(["tea"]); });
checkTypes("keeps", () => { expectType(new GiftCart().add("tea")).toBe<GiftCart>(); });
checkTypes("refuses", () => {
  // @ts-expect-error
  new Cart().add(1);
});`;

const cart = (add: string, list = "return this.items;") =>
  `export class Cart { items: string[] = []; ${add} async list() { ${list} } }`;
const good = "add(item: string): this { this.items.push(item); return this; }";

async function failures(attempt: string) {
  const results = await checkExercise(typescript, program({ "starter.ts": attempt }), checks);
  expect(results).toHaveLength(6);
  return Object.fromEntries(
    results.flatMap(({ name, failure }) => (failure ? [[name, `${failure.expected} | ${failure.actual}`]] : [])),
  );
}

test.each([good, "add<T extends Cart>(this: T, item: string): T { this.items = [...this.items, item]; return this; }"])(
  "%s passes",
  async (add) => {
    expect(await failures(cart(add))).toEqual({});
  },
);

test("each failure says what was expected and what happened", async () => {
  expect(await failures(cart("add(item: unknown): Cart { return this; }"))).toEqual({
    adds: "list() to equal [ 'tea' ] | it was []",
    keeps: 'new GiftCart().add("tea") to have the type GiftCart | it has the type Cart',
    refuses: "new Cart().add(1) not to compile | it compiles",
  });
});

const leaks = "the type any does not reach callers";

test("an any that stays inside is allowed", async () => {
  const add = `add<Args extends any[]>(item: string, ...rest: Args): this {
    try { this.put(item as any); } catch (error: any) { console.log(error.message); }
    return this as any;
  }
  private put(item: any): any { this.items.push(item); }`;
  expect(await failures(cart(add))).toEqual({});
});

test("an any that reaches a caller fails by its result", async () => {
  expect(await failures(cart(good.replace("): this", "): any")))).toMatchObject({
    keeps: expect.stringContaining("it has the type any"),
    [leaks]: 'new Cart().add("tea") to have a type without any | it has the type any',
  });
  // No written check looks at the type of list().
  expect(await failures(cart(good, "return this.items as any[];"))).toEqual({
    [leaks]: expect.stringContaining("it has the type Promise<any[]>"),
  });
});

test.each([
  ["export function use(run: (n: number) => any): Iterable<number> { return []; }", undefined],
  ["export function use(run: (n: any) => void) {}", "one has the type (n: any) => void"],
  ["export function use(run: (...args: any[]) => void, more?: any) {}", undefined],
  ["export function use(run: any) {}", "one has the type any"],
  ["export function use(run: unknown) { return { rows: [] as any[] }; }", "it has the type { rows: any[]; }"],
  ["export const use: any = () => {};", "it has the type any"],
  ['export function use(run: unknown) { return JSON.parse("1"); }', undefined],
])("%s leaks: %s", async (attempt, actual) => {
  const files = program({ "checks.ts": 'import { use } from "./starter.js";\nuse((n) => n);', "starter.ts": attempt });
  const listed = await typescript.listChecks(files);
  expect(listed.find(({ name }) => name === leaks)!.failure?.actual).toBe(actual);
});

test.each([
  `// @ts-nocheck\n${cart(good)}`,
  `// @strict: false\n${cart(good)}`,
  cart(`\n/* @ts-ignore */\n${good}`),
  cart(`\n// @ts-expect-error\n${good.replace("push(item)", "push(item as unknown)")}`),
])("silencing the compiler fails one check, under its own name: %s", async (attempt) => {
  expect(Object.keys(await failures(attempt))).toEqual(["no comment, such as @ts-ignore, silences the compiler"]);
});

test.each([
  ["copy(): Cart { return new Cart(); }", undefined],
  ["copy(): this { return new Cart() as this; }", "the value to be an instance of GiftCart"],
  ["copy(): this { return Object.create(this); }", undefined],
])("checkIfTypes holds %s to what its type promises", async (copy, expected) => {
  const promise = `import { checkIfTypes, expect } from "return-this/checks";
import { Cart } from "./starter.js";
class GiftCart extends Cart { wrapped = true; }
checkIfTypes("honest", () => new GiftCart().copy().wrapped, () => expect(new GiftCart().copy()).toBeInstanceOf(GiftCart));`;
  const [result] = await checkExercise(typescript, program({ "starter.ts": cart(copy) }), promise);
  expect(result!.failure?.expected).toBe(expected);
});

test("an any that is only inferred is not the expected type", async () => {
  expect(
    (
      await failures(
        cart(`add(item: string) { this.items.push(item); return Object.assign(JSON.parse("{}") && this); }`),
      )
    ).keeps,
  ).toMatch(/has the type any/);
  expect(await failures(`export const Cart = JSON.parse("0");\nexport type Cart = typeof Cart;`)).toHaveProperty(
    "keeps",
  );
});

test("the word any in a comment or a string is no offence", async () => {
  expect(await failures(`${cart(good)}\n// any item will do\nconst note = "any // @ts-ignore";`)).toEqual({});
});

test("an empty file passes nothing", async () => {
  expect(Object.keys(await failures(""))).toHaveLength(6);
});

test.each([
  [`${cart(good)}\nthrow new Error("early");`, /Uncaught Error: early/],
  [`${cart(good)}\nawait new Promise(() => {});`, /can never settle/],
  [cart(good, "await new Promise(() => {}); return this.items;"), /still waiting after 2 s/],
  [`${cart(good)}\nsetTimeout(() => { throw new Error("late"); }, 300);`, /Uncaught Error: late/],
])("a run that does not reach its end fails: %s", async (attempt, reason) => {
  expect(await failures(attempt)).toEqual({ adds: expect.stringMatching(reason) });
});
