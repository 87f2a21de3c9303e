import { existsSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { readOutline } from "./outline";
import { readText } from "./read";

// The content check lets a team's lessons do without these. Ours may not.

const { course, sources } = await readOutline("content", []);

const lessons = sources.filter(({ kind }) => kind === "lesson");
const isHunt = ({ slug }: { slug: string }) => slug.startsWith("hunt-");

test("every lesson but the hunts asks for a prediction", () => {
  const silent = lessons.filter((lesson) => !isHunt(lesson) && !/<Example [^>]*\bask="/.test(lesson.body));
  expect(silent.map(({ slug }) => slug)).toEqual([]);
});

test("no position among the choices is a good guess", () => {
  const questions = lessons.flatMap(({ body }) => body.match(/(^<Choice .*\n)+/gm) ?? []);
  const places = questions.map((choices) => choices.split("\n").findIndex((choice) => / right>/.test(choice)));
  for (const place of [0, 1, 2])
    expect(places.filter((each) => each === place).length / places.length).toBeGreaterThan(0.28);
});

test("a solved hunt leads to a lesson for each of its three bugs", () => {
  const counts = lessons.filter(isHunt).map(({ body }) => body.split("<Solved>")[1]?.match(/\(\/lessons\//g)?.length);
  expect(counts).toEqual([3, 3, 3]);
});

test("every suggested change has a button and a result", () => {
  const files = sources.map(({ folder }) => path.join(folder, "tries.yaml")).filter((file) => existsSync(file));
  const tries: { id?: string; result?: string }[] = files.flatMap((file) => parse(readText(file)));
  expect(tries.length).toBeGreaterThan(0);
  expect(tries.filter(({ id, result }) => !id || !result)).toEqual([]);
});

test("every path starts with the lesson that explains links and rows", () => {
  expect(new Set(course.paths.map(({ lessons }) => lessons[0]))).toEqual(new Set(["how-chains-evaluate"]));
});
