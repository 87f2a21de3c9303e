import { expect, test } from "vitest";
import { renameFile } from "./rename-file";
import { fileNameProblem } from "./file-name";
import { languageNameOf } from "./files";
import { readChosenFiles } from "./open-files";
import { importedModules } from "./python-imports";

test("finds the modules that a file imports", () => {
  const text = "import os.path, json as j\nfrom query import (A, B)\nif x: import re\n# import no\nimportant = 1";
  expect(importedModules(text)).toEqual(["os.path", "json", "query", "re"]);
});

test("renaming a file keeps its importers working", () => {
  const main = "import os, query\nimport query as q\nfrom query import A, query\nfrom other import query\n";
  const files = [
    { name: "main.py", text: main },
    { name: "query.py", text: "" },
  ];
  expect(renameFile(files, "query.py", "sql.py")).toEqual([
    {
      name: "main.py",
      text: "import os, sql as query\nimport sql as q\nfrom sql import A, query\nfrom other import query\n",
    },
    { name: "sql.py", text: "" },
  ]);
});

test("of the opened files, the one that nothing imports runs", async () => {
  const files = await readChosenFiles([new File(["x = 1"], "query.py"), new File(["import query"], "app.PY")]);
  expect(files.map(({ name }) => name)).toEqual(["app.py", "query.py"]);
  expect(languageNameOf(files)).toBe("python");
});

test("a program has one language", () => {
  expect(fileNameProblem("query.py", ["main.py"])).toBeUndefined();
  expect(fileNameProblem("query.py", ["main.ts"])).toMatch(/all TypeScript or all Python/);
});
