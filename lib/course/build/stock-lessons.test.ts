import { existsSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { readOutline } from "./outline";
import { readText } from "./read";

// The content check lets a team's lessons do without these. Ours may not.

const { course, sources } = await readOutline("content", []);

test("every lesson asks for a prediction", () => {
  const silent = sources.filter(({ kind, body }) => kind === "lesson" && !/<Example [^>]*\bask="/.test(body));
  expect(silent.map(({ slug }) => slug)).toEqual([]);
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
