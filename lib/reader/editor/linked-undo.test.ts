import { expect, test } from "vitest";
import { program } from "../../engine/fixtures/programs";
import { renameFile } from "../../program/rename-file";
import { LinkedUndo } from "./linked-undo";

const version = (name: string, more = "") =>
  program({ "main.ts": `import { ${name} } from "./a.js";`, "a.ts": `${more}export const ${name} = 1;${more}` });
const [before, after] = [version("total"), version("sum")];

function having(...change: Parameters<LinkedUndo["record"]>) {
  const linked = new LinkedUndo();
  linked.record(...change);
  return linked;
}

test("undoing or redoing a rename in either file does so in both", () => {
  const linked = having(before, after);
  for (const index of [0, 1]) {
    expect(linked.follow(after, before[index]!.name, before[index]!.text)).toEqual(before);
    expect(linked.follow(before, after[index]!.name, after[index]!.text)).toEqual(after);
  }
  expect(linked.follow(after, "main.ts", "something else")).toBeUndefined();
});

test("edits made to the other file since then are kept", () => {
  const edited = version("sum", " /* note */ ");
  expect(having(before, after).follow(edited, "main.ts", before[0]!.text)).toEqual(version("total", " /* note */ "));
});

test("undoing the import of a renamed file gives the file its name back", () => {
  const moved = renameFile(before, "a.ts", "b.ts");
  expect(having(before, moved).follow(moved, "main.ts", before[0]!.text)).toEqual(before);
});
