import { expect, test } from "vitest";
import type { Page } from "../page";
import { compileProse } from "./mdx";
import { elementsOf, proseTree, questionsIn, textOf } from "./prose-tree";
import { searchablePage } from "./search-sections";

const tools = {
  highlight: (text: string) => ({ text, tokens: [] }),
  resolveHref: () => ({ kind: "outside" as const }),
};
const compile = async (...blocks: string[]) => (await compileProse("lesson.mdx", blocks.join("\n\n"), tools)).code;
const question = (file = "a.ts") =>
  `<Example file="${file}" ask="output">\nWhat does \`log\` print?\n\n<Choice answer="1" right>Secret.</Choice>\n<Choice answer="2">No.</Choice>\n</Example>`;

test.each([
  ["up to the next heading", ["Before.", question(), "One.", "- Two.", "## Next", "After."], ["One. Two."]],
  ["up to the next example", [question(), "One.", '<Example file="b.ts" />', "After."], ["One."]],
  ["for each question", [question(), "One.", question("b.ts"), "Two."], ["One.", "Two."]],
  ["under its own heading", [question(), "## Why", "One.", "## Next", "After."], ["Why One."]],
  ["never an exercise", [question(), "## Exercise", "<Exercise>Do it.</Exercise>"], []],
  ["never after a plain example", ['<Example file="a.ts" />', "After."], []],
])("what is held back: %s", async (_, blocks, held) => {
  const explanations = elementsOf(proseTree(await compile(...blocks)), "Explanation");
  expect(explanations.map((node) => textOf(node).replace(/\s+/g, " ").trim())).toEqual(held);
});

test("a page's questions are listed without their reasons", async () => {
  const choices = [
    { answer: "1", isRight: true },
    { answer: "2", isRight: false },
  ];
  expect(questionsIn(await compile(question()))).toEqual([{ file: "a.ts", text: "What does `log` print?", choices }]);
});

test("search gets each section's prose, and no reason, hint or mended bug", async () => {
  const exercise = "<Exercise>\nDo it.\n\n<Hint>Secret.</Hint>\n\n<Solved>Secret.</Solved>\n</Exercise>";
  const page = {
    kind: "lesson",
    slug: "a",
    description: "About it.",
    keywords: ["builder pattern"],
    body: await compile(question(), "Because.", "## Your `turn`", exercise),
    examples: { "a.ts": { files: [{ text: "query.where(query);" }] } },
  } as unknown as Page;
  expect(searchablePage(page, { explainedIn: { TS1: "a", "TS2 some words": "a", TS3: "b" } })).toMatchObject({
    keywords: ["builder pattern", "TS1"],
    sections: [
      { anchor: "", text: "About it. What does log print?", code: "query where TS1 TS2" },
      { anchor: "why-a-ts", text: "Because." },
      { anchor: "your-turn", heading: "Your turn", text: "Do it." },
    ],
  });
});
