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
  expect(results).toHaveLength(4);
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

test.each([
  cart(good.replace("): this", "): any")),
  cart(good.replace("return this", "return this as any")),
  `// @ts-nocheck\n${cart(good)}`,
  cart(`\n/* @ts-ignore */\n${good}`),
  cart(`\n// @ts-expect-error\n${good.replace("push(item)", "push(item as unknown)")}`),
])("silencing the compiler fails every type check: %s", async (attempt) => {
  expect(Object.keys(await failures(attempt))).toEqual(["keeps", "refuses", "The file compiles"]);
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
  expect(Object.keys(await failures(""))).toHaveLength(4);
});

test.each([
  [`${cart(good)}\nthrow new Error("early");`, /Uncaught Error: early/],
  [`${cart(good)}\nawait new Promise(() => {});`, /can never settle/],
  [cart(good, "await new Promise(() => {}); return this.items;"), /still waiting after 2 s/],
  [`${cart(good)}\nsetTimeout(() => { throw new Error("late"); }, 300);`, /Uncaught Error: late/],
])("a run that does not reach its end fails: %s", async (attempt, reason) => {
  expect(await failures(attempt)).toEqual({ adds: expect.stringMatching(reason) });
});
