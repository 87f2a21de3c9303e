import * as fc from "fast-check";
import { expect, test } from "vitest";
import { follow } from "./fixtures/follow";
import { storyOf } from "./paths";

interface Tagged {
  value: number;
  /** Its place in the column before. */
  from: number;
}

/** Each step as code on numbers, and as a model that knows where every number came from. */
const steps: [string, (all: Tagged[]) => Tagged[]][] = [
  [".filter((n) => n % 2)", (all) => all.filter(({ value }) => value % 2)],
  [".filter((n, i) => i !== 1)", (all) => all.filter((_, i) => i !== 1)],
  [".map((n) => n + 1)", (all) => all.map((each) => ({ ...each, value: each.value + 1 }))],
  [".map((n) => 4 - n)", (all) => all.map((each) => ({ ...each, value: 4 - each.value }))],
  [".flatMap((n) => (n > 2 ? [] : [n, n]))", (all) => all.flatMap((each) => (each.value > 2 ? [] : [each, each]))],
  [".toSorted((a, b) => b - a)", (all) => all.toSorted((a, b) => b.value - a.value)],
  [".toReversed()", (all) => all.toReversed()],
  [".slice(1)", (all) => all.slice(1)],
  [".slice(0, 3)", (all) => all.slice(0, 3)],
];

test("every solid line is true, even among equal values", async () => {
  const numbers = fc.array(fc.nat(4), { minLength: 2, maxLength: 5 });
  const chain = fc.tuple(numbers, fc.array(fc.constantFrom(...steps), { minLength: 1, maxLength: 3 }));
  const samples = await fc.sample(chain, { seed: 22, numRuns: 80 });
  const code = samples.map(([start, links]) => `[${start}]${links.map(([link]) => link).join("")};`);
  const { chains } = await follow("", code);

  let solid = 0;
  for (const [index, [start, links]] of samples.entries()) {
    const { rows, picture } = chains[index]!;
    let values = start;
    for (const [place, [, model]] of links.entries()) {
      const truth = model(values.map((value, from) => ({ value, from })));
      values = truth.map(({ value }) => value);
      const column = picture?.columns.find(({ link }) => link === rows[place]!.id);
      if (column) expect(column.size, code[index]).toBe(values.length);
      for (const { from, to, isEqual } of column?.lines ?? []) {
        if (!isEqual) expect(from, `${code[index]} step ${place}`).toBe(truth[to]!.from);
        solid += Number(!isEqual);
      }
    }
  }
  expect(solid).toBeGreaterThan(300);
});

test("an array fills column by column, and a lazy chain item by item until it has enough", async () => {
  const links = ".filter((n) => n % 2).map((n) => n * 10)";
  const { chains } = await follow("const all = [1, 2, 3, 4, 5];", [
    `all${links}.slice(0, 2);`,
    `all.values()${links}.take(2).toArray();`,
  ]);
  const [eager, lazy] = chains.map(({ picture }) => picture!);
  const calls = ({ frames }: typeof eager & {}) =>
    frames.filter(({ given }) => given.length).map(({ text }) => text[0]);
  expect(calls(eager!).join("")).toBe("fffffmmm");
  expect(calls(lazy!).join("")).toBe("fmffm");
  expect(lazy!.columns[0]!.cells.map((_, index) => storyOf(lazy!.columns, { column: 0, index })).slice(1, 4)).toEqual([
    "kept by values, then dropped by filter",
    "kept by values, then kept by filter, then map’s function gave 30, then passed take, then passed toArray",
    "never reached by values",
  ]);
});

test("an item's story covers all that it became, names a label's fields, and knows where a search stopped", async () => {
  const { chains } = await follow("", [
    "[3, 4].flatMap((n) => [n, n * 10]).toReversed().filter((n) => n > 9);",
    "[{ id: 1 }, { id: 2 }].map((each) => ({ ...each, total: 16 }));",
    "[1, 2, 3].findLast((n) => n < 3);",
  ]);
  expect(chains.slice(0, 3).map(({ picture }) => storyOf(picture!.columns, { column: 0, index: 0 }))).toEqual([
    "spread into 3 and 30 by flatMap, then moved to places 3 and 4 by toReversed, then kept by filter, which dropped 3",
    "changed to 1 · 16 (id · total) by map",
    "never reached by findLast",
  ]);
});

test("values from an inner stream are not taken for the items that went in", async () => {
  const { chains } = await follow('import { map, mergeMap, of, take } from "rxjs";', [
    "of(1, 2, 3).pipe(mergeMap((n) => of(n + 1)), take(2), map((n) => n * 10)).subscribe((n) => {});",
  ]);
  expect(chains[0]!.picture!.columns.map(({ cells }) => cells.map(({ label }) => label).join())).toEqual([
    "2,3",
    "20,30",
  ]);
});

test("values that are equal by chance get no line, and a long column counts the rest", async () => {
  const { chains } = await follow("class List extends Array { doubled() { return List.of(2, 4, 8); } }", [
    "List.of(1, 2, 4).doubled();",
    "[...Array(100).keys()].filter((n) => n % 2);",
  ]);
  expect(chains[0]!.picture).toBeUndefined();
  expect(chains[1]!.picture!.columns.map(({ size, cells }) => [size, cells.length])).toEqual([
    [100, 24],
    [50, 24],
  ]);
});
