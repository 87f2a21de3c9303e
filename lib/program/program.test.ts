import { expect, test } from "vitest";
import { program } from "../engine/fixtures/programs";
import { renameFile } from "./rename-file";
import { fileNameProblem } from "./file-name";
import { readChosenFiles } from "./open-files";
import { packageImports } from "../libraries/packages";
import { splitFiles } from "./split-files";

const source = 'const tea = "thé 🍵";\nconsole.log(tea);\n';
const windows = source.replaceAll("\n", "\r\n");

test.each([
  ["UTF-8 with a BOM", Buffer.from(`\uFEFF${windows}`)],
  ["UTF-16 LE", Buffer.from(`\uFEFF${windows}`, "utf16le")],
  ["UTF-16 BE", Buffer.from(`\uFEFF${windows}`, "utf16le").swap16()],
  ["UTF-16 with no BOM", Buffer.from(source, "utf16le")],
  ["old Mac line ends", Buffer.from(source.replaceAll("\n", "\r"))],
])("a file in %s opens like a clean one", async (_, bytes) => {
  expect(await readChosenFiles([new File([bytes], "my tea (1).ts")])).toEqual([{ name: "my-tea-1.ts", text: source }]);
});

test.each([
  [new File([Buffer.from('"thé"', "latin1")], "a.ts"), /a\.ts is not UTF-8 or UTF-16/],
  [new File(["{}"], "a.json"), /a\.json was not opened.*must end in \.ts/],
  [new File(["x".repeat(500_001)], "a.ts"), /501 KB, and the limit is 500 KB/],
  [new File(["x".repeat(3e6)], "a.ts"), /3000 KB, and the limit is 500 KB/],
])("a file that cannot be opened says why", async (file, reason) => {
  await expect(readChosenFiles([file])).rejects.toThrow(reason);
});

test("of several chosen files, the one that nothing imports runs", async () => {
  const files = await readChosenFiles([new File([""], "a.ts"), new File(['import "./a.js";'], "z.ts")]);
  expect(files.map(({ name }) => name)).toEqual(["z.ts", "a.ts"]);
});

test("renaming a file renames its imports, and no others", () => {
  const files = program({ "main.ts": `import "./a"; import { b } from './a.js'; import "./ab"; "./a";`, "a.ts": "" });
  expect(renameFile(files, "a.ts", "c.ts")).toEqual(
    program({ "main.ts": `import "./c"; import { b } from './c.js'; import "./ab"; "./a";`, "c.ts": "" }),
  );
});

test.each(["../a.ts", "a b.ts", "<b>.ts", "a.d.ts", "MAIN.ts", ".ts"])(
  "%s cannot name a file beside main.ts",
  (name) => {
    expect(fileNameProblem(name, ["main.ts"])).toBeTypeOf("string");
  },
);

test("only an imported package is fetched", () => {
  expect(
    packageImports(program(`// try import "kysely"\nimport {\n  z } from 'zod'; const name = "neverthrow";`)),
  ).toEqual(["zod"]);
});

test("renaming a file to another kind keeps its imports working", () => {
  const files = program({ "main.cjs": `require("./a"); import "./a.js";`, "a.js": "" });
  expect(renameFile(files, "a.js", "b.mts")[0]!.text).toBe(`require("./b.mjs"); import "./b.mjs";`);
});

test("@filename comments split a text: the last file runs, and folders are flattened", () => {
  const text = `\uFEFF// @strict: false
// @Filename: /src/db/index.ts
export * from "../util.js";
// @filename: src/util.ts
export const a = 1;
//@filename: src/index.ts
import { a } from "./db";`;
  expect(splitFiles(text.replaceAll("\n", "\r\n"))).toEqual(
    program({
      "src-index.ts": `// @strict: false\nimport { a } from "./src-db-index";`,
      "src-db-index.ts": `export * from "./util.js";\n`,
      "util.ts": "export const a = 1;\n",
    }),
  );
  expect(splitFiles("let a;\n// @filename: b.js\n")).toEqual(program({ "b.js": "", "index.ts": "let a;\n" }));
  expect(splitFiles(`const text = "// @filename: a.ts";`)).toBeUndefined();
  expect(() => splitFiles("// @filename: a.ts\n// @filename: a.ts\n")).toThrow("already a file named a.ts");
});
