import { expect, test } from "vitest";
import { check, exercise, lesson, smallSite, withProse, writeSite } from "./fixtures/small-site";

const files = {
  ...smallSite,
  ...exercise,
  "paths/10-start.json": '{\n  "title": "Début",\n  "description": "First.",\n  "lessons": ["first"]\n}\n',
  [`${lesson}/lesson.mdx`]: withProse(
    '## Größe\n\n<Example file="main.ts" />\n\n```ts\nlet a;\nlet b;\n```\n\n<Exercise>\nDo it.\n</Exercise>',
  ),
  [`${lesson}/main.ts`]: [
    'import { note } from "./note.js";',
    "const size = note.trim().length;",
    "//    ^?",
    "console.log(note, size);",
    "// @ts-expect-error TS2339",
    "// @throws TypeError",
    "note.nope();\n",
  ].join("\n"),
  // A line ending inside a template literal would reach the output.
  [`${lesson}/note.ts`]: "export const note: string = `één\n𝄞 twee`;\n",
};

const crlf = (text: string) => text.replaceAll("\n", "\r\n");
const utf16 = (text: string) => Buffer.from(crlf(text), "utf16le");

async function recordSavedAs(save: (text: string) => string | Uint8Array) {
  const saved = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)]));
  const { faults, course, pages, playground, prebuilt } = await check(writeSite(saved));
  return { faults, course, pages: pages.map(({ page }) => page), playground, prebuilt };
}

test.each<[string, (text: string) => string | Uint8Array]>([
  ["a BOM", (text) => `\uFEFF${text}`],
  ["CRLF", crlf],
  ["a BOM and CRLF", (text) => `\uFEFF${crlf(text)}`],
  ["UTF-16 LE", (text) => utf16(`\uFEFF${text}`)],
  ["UTF-16 BE", (text) => utf16(`\uFEFF${text}`).swap16()],
  ["UTF-16 and no BOM", utf16],
])("files saved with %s give the same recording", async (_, save) => {
  const recording = await recordSavedAs(save);
  expect(recording.faults).toEqual([]);
  expect(recording.pages[0]!.examples["main.ts"]!.run.lines[0]!.text).toBe("één\n𝄞 twee 11");
  expect(recording).toEqual(await recordSavedAs((text) => text));
});

test("a file in a legacy code page is refused, with the remedy", async () => {
  const { faults } = await check(writeSite({ "site.json": Buffer.from(smallSite["site.json"], "latin1") }));
  expect(faults).toEqual([expect.stringMatching(/^site\.json:2: .*Save it as UTF-8/)]);
});
