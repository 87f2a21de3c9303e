import { expect, test } from "vitest";
import { program } from "../engine/fixtures/programs";
import { renameFile } from "./edits";
import { fileNameProblem } from "./files";
import { readChosenFiles } from "./open-files";
import { importedPackages } from "../libraries/packages";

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
    importedPackages(program(`// try import "kysely"\nimport {\n  z } from 'zod'; const name = "neverthrow";`)),
  ).toEqual(["zod"]);
});
