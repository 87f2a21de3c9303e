import { spawnSync } from "node:child_process";
import { readdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../scripts/server/fixtures/folder";
import { check, lesson, writeSite } from "./fixtures/small-site";
import { readText } from "./read";
import { scaffoldLesson } from "./scaffold";

const twoParts = { "lessons/25-later/part.json": '{ "title": "Further on", "description": "More." }' };

test("a new lesson passes the content check and lint", async () => {
  const root = writeSite();
  const title = 'Retries: "$&" and #tags';
  const { folder } = scaffoldLesson(root, { slug: "retries", title });

  const { faults, course, pages } = await check(root);
  expect(faults).toEqual([]);
  expect(course.parts[0]!.lessons[1]).toMatchObject({ slug: "retries", title, hasExercise: true });
  expect(Object.keys(pages[1]!.page.examples)).toEqual(["problem.ts", "fix.ts"]);

  const sources = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  expect(sources).toHaveLength(7);
  const eslint = new ESLint();
  for (const name of sources) {
    const filePath = path.join("content", path.relative(root, folder), name);
    const [result] = await eslint.lintText(readText(path.join(folder, name)), { filePath });
    expect(result!.messages, name).toEqual([]);
  }
});

test.each([
  [undefined, "25-later/10-a"],
  ["part", "10-part/20-a"],
  ["10-part", "10-part/20-a"],
  ["The Basics", "10-part/20-a"],
  ["Our own code", "30-our-own-code/10-a"],
])("with the part %s, it goes in %s", async (part, expected) => {
  const root = writeSite(twoParts);
  expect(scaffoldLesson(root, { slug: "a", part }).folder).toBe(path.join(root, "lessons", expected));
  expect((await check(root)).faults).toEqual([]);
});

test("the first lesson of a site gets a part", async () => {
  const root = writeSite({
    "lessons/10-part/part.json": null,
    [`${lesson}/lesson.mdx`]: null,
    [`${lesson}/main.ts`]: null,
  });
  scaffoldLesson(root, { slug: "10-tips" });
  const { course } = await check(root);
  expect(course.parts).toMatchObject([{ title: "Lessons", lessons: [{ slug: "10-tips", title: "10 tips" }] }]);
});

test.each([
  [{ slug: "first" }, /already used by .*10-first/],
  [{ slug: "My Lesson" }, /cannot be a slug/],
  [{ slug: "../up" }, /cannot be a slug/],
  [{ slug: "" }, /cannot be a slug/],
  [{ slug: "a".repeat(81) }, /at most 80/],
  [{ slug: "a", title: " " }, /title cannot be empty/],
  [{ slug: "a", part: "../" }, /cannot name a part/],
])("%j is refused, and nothing is written", (request, message) => {
  const root = writeSite(twoParts);
  const before = readdirSync(root, { recursive: true });
  expect(() => scaffoldLesson(root, { part: "New", ...request })).toThrow(message);
  expect(readdirSync(root, { recursive: true })).toEqual(before);
});

test("the command picks a free slug and says so, and explains a refusal without a stack", () => {
  const cwd = temporaryFolder();
  symlinkSync(writeSite(), path.join(cwd, "content"), "junction");
  const command = [createRequire(import.meta.url).resolve("tsx/cli"), path.resolve("scripts/new-lesson.ts")];
  const run = (...args: string[]) => spawnSync(process.execPath, [...command, ...args], { cwd, encoding: "utf8" });

  expect(run()).toMatchObject({ status: 0, stdout: expect.stringMatching(/No slug was given.*"new-lesson"/) });
  expect(run().stdout).toContain('"new-lesson-2"');
  expect(run("first")).toMatchObject({ status: 1, stderr: expect.stringMatching(/^The slug "first" is .*\n$/) });
  expect(run("two", "words")).toMatchObject({ status: 1, stderr: expect.stringMatching(/one slug[^]*Usage/) });
});
