import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inspect } from "./fixtures/inspect";

// Dropping a program into either folder makes a test. A line that must warn ends in `// warns`, and no other may.

const programs = ["correct", "buggy"].flatMap((folder) => {
  const url = new URL(`fixtures/${folder}/`, import.meta.url);
  const names = readdirSync(url).filter((name) => name.endsWith(".ts"));
  return names.map((name) => [`${folder}/${name}`, readFileSync(new URL(name, url), "utf8")]);
});

test.each(programs)("%s", async (name, source) => {
  const { chain, ending } = await inspect(source);
  const rows = [...chain.chains, ...chain.inner].flatMap((group) => group.rows);
  const warned = rows.flatMap(({ line, passes }) => passes.flatMap(({ warnings }) => warnings.map(() => line)));
  const marked = source.split("\n").flatMap((text, index) => (text.endsWith("// warns") ? index + 1 : []));
  expect(ending?.how).toBe("finished");
  expect(rows.some(({ passes }) => passes.length > 0)).toBe(true);
  expect(marked.length > 0).toBe(name.startsWith("buggy"));
  expect(warned.sort((a, b) => a - b)).toEqual(marked);
});
