import { expect, onTestFinished, test } from "vitest";
import { findLessonPrograms } from "./programs";
import { Scratch } from "./scratch";

function programsIn(lessonFiles: Record<string, string>): Record<string, string[]> {
  const scratch = new Scratch();
  onTestFinished(() => scratch.remove());
  scratch
    .write("recipes/10-queued-builder/queued-builder.ts", "// the recipe")
    .write("lessons/10-part/part.json", "{}");
  for (const [name, text] of Object.entries(lessonFiles)) scratch.write(`lessons/10-part/10-lesson/${name}`, text);
  return Object.fromEntries(
    findLessonPrograms(scratch.folder).map(({ title, files }) => [
      title.replace("10-part/10-lesson/", ""),
      files.map(({ text }) => text),
    ]),
  );
}

test("finds examples, and not exercises or prose", () => {
  expect(programsIn({ "a.ts": "\uFEFFone\r\n", "lesson.mdx": "", "exercise/starter.ts": "" })).toEqual({
    "a.ts": ["one\n"],
  });
});

test("follows imports through a cycle, and on to a recipe", () => {
  const a = 'import "./b.js";';
  const b = 'import type { A } from "./a.js"; export * from "./queued-builder.js";';
  expect(programsIn({ "a.ts": a, "b.ts": b })).toEqual({
    "a.ts": [a, b, "// the recipe"],
    "b.ts": [b, a, "// the recipe"],
  });
});

test("prefers a file in the lesson to the recipe of that name", () => {
  const a = 'import "./queued-builder.js";';
  expect(programsIn({ "a.ts": a, "queued-builder.ts": "// local" })["a.ts"]).toEqual([a, "// local"]);
});

test("leaves out what needs a package, even indirectly, but not what only mentions one", () => {
  const programs = programsIn({
    "direct.ts": 'import { z } from "zod";',
    "indirect.ts": 'import "./direct.js";',
    "mention.ts": '// import { z } from "zod";',
  });
  expect(Object.keys(programs)).toEqual(["mention.ts"]);
});
