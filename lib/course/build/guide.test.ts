import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyHunks, revertHunks } from "../../program/passages";
import { foldAround, hunksBetween, markDifferences } from "./differences";
import { type Changes, check, lesson, withProse, writeSite } from "./fixtures/small-site";

const mdx = `${lesson}/lesson.mdx`;
const tries = `${lesson}/tries.yaml`;
const cart = `class Cart {
  items: string[] = [];
  add(item: string): Cart {
    return Object.assign(new Cart(), { items: [...this.items, item] });
  }
}
const cart = new Cart().add("tea").add("jam");
const size = cart.items.length;
console.log("has " + cart.items[0]);
console.log("has " + cart.items[1]);
// @throws RangeError
const gap = "".repeat(-size);
`;
const site = (prose: string, changes: Changes = {}) =>
  check(writeSite({ [`${lesson}/main.ts`]: cart, [mdx]: withProse(prose), ...changes }));
const asking = (ask: string, ...choices: string[]) =>
  [`<Example file="main.ts" ask="${ask}">`, "Well?", "", ...choices, "</Example>"].join("\n");
const right = (answer: string) => `<Choice answer="${answer}" right>So it is.</Choice>`;
const wrong = (answer: string) => `<Choice answer="${answer}">It looks so.</Choice>`;

describe("a question", () => {
  test.each([
    ["output", "has tea\\nhas jam\\nUncaught RangeError", "has tea\\nhas jam"],
    ["line 2", "has jam", "has tea"],
    ["lines with has", "2", "3"],
    ["type of add", "Cart", "this"],
    ["type of size", "number", "2"],
    ["objects of Cart", "3", "1"],
    ["outcome", "It compiles, but throws", "It compiles and runs"],
  ])("about %s passes only with the recorded answer", async (ask, truth, lie) => {
    expect((await site(asking(ask, wrong(lie), right(truth)))).faults).toEqual([]);
    expect((await site(asking(ask, right(lie), wrong(truth)))).faults).toEqual([
      `${mdx}:6: The right choice says "${lie}", but the recording gives "${truth}".`.replaceAll("\\", "/"),
    ]);
  });

  // prettier-ignore
  test.each([
    [asking("colour", right("a"), wrong("b")), ":6: ask must be one of: output, outcome, line …"],
    [asking("line 9", right("a"), wrong("b")), ':6: The recording has no "line 9"'],
    [asking("objects of Cat", right("0"), wrong("1")), ":6: The recording has no"],
    [asking("line 1", wrong("a"), wrong("b")), ":6: A question needs"],
    [asking("line 1", right("has tea"), right("b")), ":6: A question needs"],
    [asking("line 1", right("has tea")), ":6: A question needs"],
    [asking("line 1", right("has tea"), wrong("has tea")), ":10: Another choice"],
    [asking("line 1", right("has tea"), '<Choice answer="b" />'), ":10: A wrong choice needs a sentence"],
    [asking("line 1", right("has tea"), "<Choice>b</Choice>"), ":10: <Choice> needs answer"],
    [`<Example file="main.ts" />\n\n${wrong("a")}`, ":8: A <Choice> belongs inside"],
    ['<Example file="main.ts" since="gone.ts" />', "needs gone.ts"],
    ['<Example file="main.ts" since="main.ts" />', "No line of main.ts differs"],
  ])("or comparison that is badly made is refused: %#", async (prose, words) => {
    expect((await site(prose)).faults).toEqual([expect.stringContaining(words)]);
  });
});

describe("a suggested change", () => {
  const example = '<Example file="main.ts" />\n\n';
  const button = 'Try <Try id="mend">this</Try>.';
  const change = '- id: mend\n  file: main.ts\n  replace: { "-size": size }\n';

  test("reaches its example, and takes away the declaration of what it mends", async () => {
    const { faults, pages } = await site(example + button, { [tries]: change });
    expect(faults).toEqual([]);
    const { files, guide } = pages[0]!.page.examples["main.ts"]!;
    expect(guide!.declarations).toEqual(["// @throws RangeError"]);
    expect(applyHunks(files, guide!.suggestions[0]!.hunks)![0]!.text).toBe(
      cart.replace("// @throws RangeError\n", "").replace("-size", "size"),
    );
  });

  test("needs no button in the released format, which has no id", async () => {
    expect((await site(example, { [tries]: change.replace("id: mend\n  ", "") })).faults).toEqual([]);
  });

  test.each([
    [example + button, null, `${mdx}:8: <Try> needs id`],
    [example, change, `${tries}:1: No sentence offers`],
    [button, change, `${tries}:1: This page has no <Example>`],
    [example + button, change + change, `${tries}:4: Another change has the id`],
  ])("and its button must match: %#", async (prose, yaml, words) => {
    expect((await site(prose, { [tries]: yaml })).faults).toEqual([expect.stringContaining(words)]);
  });

  test("can be made and undone, however much its lines repeat", async () => {
    const text = fc.array(fc.constantFrom("a", "b", "}", ""), { maxLength: 9 }).map((lines) => lines.join("\n"));
    await fc.assert(
      fc.property(text, text, (a, b) => {
        const [before, after] = [a, b].map((each) => [{ name: "main.ts", text: `start\n${each}\nend\n` }]);
        fc.pre(a !== b);
        const hunks = hunksBetween(before!, after!);
        expect(applyHunks(before!, hunks)).toEqual(after);
        expect(revertHunks(after!, hunks)).toEqual(before);
        expect(revertHunks(before!, hunks)).toBeUndefined();
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test("marks fall on new lines and under cut ones, and not on declarations or spacing", () => {
  const before = ["a", "// @warns x", "b", "c", "d", "e"];
  expect(markDifferences(before, ["a", "b", "", "C", "// @throws Error", "d"])).toEqual([{ line: 4, kind: "changed" }]);
  expect(markDifferences(before, ["a", "b", "e"])).toEqual([{ line: 3, kind: "cut" }]);
});

test("folds leave open a wanted line's paragraph and the ends of its class", () => {
  const method = (name: string) => [`  ${name}() {`, "    one();", "    two();", "  }"];
  const text = ["class A {", ...method("a"), "", ...method("b"), "", ...method("c"), "}", "", "short();", ""].join(
    "\n",
  );
  expect(foldAround(text, [8])).toEqual([
    { first: 2, last: 6 },
    { first: 11, last: 15 },
  ]);
});
