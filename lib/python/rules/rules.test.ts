import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { nodePython } from "../../engine/node/languages";
import { applyEdits } from "../../program/edits";
import type { Files } from "../../program/files";
import { filesOf, type Program, runPython } from "../testing/programs";

const problemsIn = async (files: Files) => (await nodePython().analyze(files)).problems;

/** Applies one fix at a time, as a reader would, until none is offered. */
async function fixAll(program: Program, rule: string): Promise<Files> {
  let files = filesOf(program);
  for (let left = 30; left > 0; left--) {
    const fix = (await problemsIn(files)).find(({ code, fix }) => code === rule && fix)?.fix;
    if (!fix) return files;
    files = applyEdits(files, fix.edits);
  }
  throw new Error("The fixes never end.");
}

// In a fixture, `# !` ends each line that the rule must report. Dropping a file into a rule's folder makes a test.
describe.each(["prefer-self-return", "missing-return-self"])("%s", (rule) => {
  const folder = new URL(`fixtures/${rule}/`, import.meta.url);
  const read = (name: string) => readFileSync(new URL(name, folder), "utf8");

  test.each(readdirSync(folder))("%s", async (name) => {
    const text = read(name);
    const marked = text.split("\n").flatMap((line, index) => (/# !( no fix)?$/.test(line) ? index + 1 : []));
    const found = (await problemsIn(filesOf(text))).filter(({ code }) => code === rule);
    expect(found.map(({ line }) => line)).toEqual(marked);
  });

  test("its fixes leave a program that checks and runs", async () => {
    const fixed = await fixAll(read("reported.py"), rule);
    expect(await problemsIn(fixed)).toEqual([]);
    expect((await runPython(fixed[0]!.text)).ending).toEqual({ how: "finished" });
  });
});

test("a special method gets a fix only where its body keeps the promise", async () => {
  const text = readFileSync(new URL("fixtures/prefer-self-return/special-methods.py", import.meta.url), "utf8");
  const fixed = await fixAll(text, "prefer-self-return");
  const lines = fixed[0]!.text.split("\n");
  expect((await problemsIn(fixed)).map(({ line }) => lines[line - 1])).toEqual(
    lines.filter((line) => line.endsWith("no fix")),
  );
});

const query = `class Query:\n    def where(self) -> "Query":\n        return self\n`;
const fixedQuery = (name: string) => query.replace('"Query"', name);

test.each([
  ["", "from typing import Self\n\n\n", "Self"],
  ["#!/usr/bin/env python\n", "#!/usr/bin/env python\nfrom typing import Self\n\n\n", "Self"],
  ['"""Doc."""\n', '"""Doc."""\n\nfrom typing import Self\n', "Self"],
  ["from __future__ import annotations\n", "from __future__ import annotations\nfrom typing import Self\n", "Self"],
  ["from typing import (\n    Any,\n)\n", "from typing import (\n    Any, Self,\n)\n", "Self"],
  ["from typing import Any, TypeVar\n", "from typing import Any, Self, TypeVar\n", "Self"],
  ["from typing_extensions import Self as S\n", "from typing_extensions import Self as S\n", "S"],
  ["import typing\n", "import typing\n", "typing.Self"],
  ["Self = 1\n", "import typing\n\n\nSelf = 1\n", "typing.Self"],
])("after %j, a fix finds or imports Self", async (before, after, name) => {
  expect((await fixAll(before + query, "prefer-self-return"))[0]!.text).toBe(after + fixedQuery(name));
});

test("one fix mends a whole chain, in the file that has the class", async () => {
  const files = filesOf({
    "main.py": "from cart import Cart\n# @raises AttributeError\nCart().add().note().add()\n",
    "cart.py":
      "class Cart:\n    def add(this) -> None:\n        print(1)  # why\n\n    # Next\n    def note(self): pass\n",
  });
  const found = (await problemsIn(files)).find(({ code }) => code === "missing-return-self")!;
  expect(found.message).toBe("add() returns None, so the chain has no object to call note() on. Make it return self.");
  expect(applyEdits(files, found.fix!.edits).map(({ text }) => text)).toEqual([
    "from cart import Cart\nCart().add().note().add()\n",
    "from typing import Self\n\n\nclass Cart:\n    def add(this) -> Self:\n        print(1)  # why\n        return this\n\n    # Next\n    def note(self): return self\n",
  ]);
});
