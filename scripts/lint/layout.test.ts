import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint({
  // These files are not on disk, and the layout needs no types.
  overrideConfig: { languageOptions: { parserOptions: { project: false } } },
  ruleFilter: ({ ruleId }) => ruleId.startsWith("layout/"),
});

test.each([
  ["lib/program/a.ts", 'import type { Run } from "../report/run";', "lib/program may not import lib/report"],
  ["components/ui/a.tsx", 'import "../example/example";', "components/ui may not import components/example"],
  ["lib/new/a.ts", 'import "../program/files";', "is in no layer"],
  ["lib/engine/a.ts", 'import "../typescript/language";', "only through lib/language.ts"],
  ["lib/reader/a.ts", 'import "node:fs";', "runs in the page"],
  ["lib/engine/browser/a.ts", 'import "../../typescript/checker";', "→ typescript."],
  ["components/site/a.tsx", '"use client";\nimport "@/lib/course/build/generated";', "generated.ts → node:fs"],
  ["lib/engine/browser/a.ts", 'import type { Checker } from "../../typescript/checker";', undefined],
  ["lib/engine/browser/a-worker.ts", 'import "../../typescript/checker";', undefined],
  ["lib/report/a.ts", 'import "../program/files";', undefined],
])("%s with %s", async (filePath, text, problem) => {
  const [result] = await eslint.lintText(text, { filePath });
  expect(result!.messages.map(({ message }) => message)).toEqual(problem ? [expect.stringContaining(problem)] : []);
});
