import { expect, test } from "vitest";
import { mutantsOf, withoutDemo } from "./mutants";

const changesTo = (body: string) =>
  mutantsOf(`export class Box { run() { ${body} } }`).map(({ text }) => /run\(\) \{ (.*) \} \}$/.exec(text)![1]);

test.each([
  ["go();", ";"],
  ["await go();", "go();"],
  ["return a.trim().b;", "return a.b;"],
  ["if (a) go();", "if (!(a)) go();"],
  ["return a ? b : c;", "return !(a) ? b : c;"],
  ["return a < b;", "return a <= b;"],
  ["a ??= b;", "a = b;"],
  ["go(3);", "go(4);"],
  ["go(true);", "go(false);"],
  ["go(`a${b}`);", "go(`a${b}x`);"],
  ["go(/^a$/);", "go(/^a/);"],
  ["return [...a];", "return a;"],
  ["return { ...a, b };", "return Object.assign(a, { ...a, b });"],
  ["return structuredClone(a);", "return a;"],
  ["return new Box(a);", "return Object.assign(this, new Box(a));"],
])("%s becomes %s", (body, mutant) => {
  expect(changesTo(body)).toContain(mutant);
});

const solution = `import { a } from "./a.js";
const size = 1;
const unused = 2;
export const pair = (side: "left") => [size, 5, 5];
console.log(pair("left"), unused);`;

test("only what the exports run is mutated, and each mutant has its own name", () => {
  expect(mutantsOf(solution).map(({ name, line }) => `${line} ${name}`)).toEqual([
    "2 size: 1 → 2",
    "4 pair: 5 → 6",
    "4 pair: 5 → 6 (2)",
  ]);
});

test("the demo is blanked, and lines keep their numbers", () => {
  const lines = solution.split("\n");
  expect(withoutDemo(solution).split("\n")).toEqual([lines[0], lines[1], "", lines[3], ""]);
});
