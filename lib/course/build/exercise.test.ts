import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { withRecipes } from "../with-recipes";
import { createCache } from "./cache";
import { readExercise } from "./exercise";
import { type Changes, check, exercise, lesson, withProse, writeSite } from "./fixtures/small-site";
import { mutateExercise } from "./mutate";
import { readOutline } from "./outline";

const at = (name: string) => `${lesson}/exercise/${name}`;
const solution = exercise[at("solution.ts")]!;
const siteWith = (changes: Changes, prose = "") =>
  writeSite({
    ...exercise,
    [`${lesson}/lesson.mdx`]: withProse(`${prose}\n\n<Exercise>Do it.</Exercise>`),
    ...changes,
  });

async function lessonsIn(root: string) {
  const { sources } = await readOutline(root, []);
  return sources.filter(({ folder }) => existsSync(path.join(folder, "exercise")));
}

test("an exercise needs no right*.ts, and its checks are listed for the page", async () => {
  const { faults, pages } = await check(siteWith({ [at("right-inferred.ts")]: null }));
  expect(faults).toEqual([]);
  const { listed } = pages.find(({ page }) => page.exercise)!.page.exercise!;
  expect(listed.map(({ kind }) => kind).join(" ")).toBe("behaviour behaviour types standard standard standard");
  expect(listed[1]).toEqual({ name: "a chain keeps every track", kind: "behaviour" });
});

test("a right answer that fails is a fault", async () => {
  const { faults } = await check(siteWith({ [at("right-copies.ts")]: exercise[at("wrong-copies.ts")]! }));
  expect(faults).toEqual([expect.stringContaining(`${at("checks.ts")}:4: right-copies.ts fails "add() returns`)]);
});

test("an answer can import a recipe that its lesson links to, and no other", async () => {
  const changes = {
    "recipes/10-same/recipe.mdx": withProse(""),
    "recipes/10-same/same.ts": "export const same = <T>(value: T): T => value;\n",
    [at("right-recipe.ts")]:
      `import { same } from "./same.js";\n${solution.replace("return this", "return same(this)")}`,
  };
  expect((await check(siteWith(changes, "[Recipe](/recipes/same/)"))).faults).toEqual([]);
  expect((await check(siteWith(changes))).faults[0]).toContain("right-recipe.ts fails");
});

test("a recipe's file comes with its import, and goes with it unless it was changed", () => {
  const recipe = { name: "same.ts", text: "export {};" };
  const [plain, importing] = ["", 'import "./same";'].map((text) => ({ name: "starter.ts", text }));
  expect(withRecipes([importing!], [recipe])).toEqual([importing, recipe]);
  expect(withRecipes([plain!, recipe], [recipe])).toEqual([plain]);
  const changed = [plain!, { ...recipe, text: "// mine" }];
  expect(withRecipes(changed, [recipe])).toBe(changed);
});

test("a mutant must fail or be listed, and a listed one must survive", async () => {
  const root = siteWith({
    [at("solution.ts")]: solution.replace("= [];", "= [];\n  volume = 5;\n  speed = 1;"),
    [at("equivalent-mutants.yaml")]: '"volume: 5 → 6": Any will do.\n"add: return this → nothing": It is not.\n',
  });
  const [source] = await lessonsIn(root);
  const { counts, faults } = await mutateExercise(readExercise(source!, []), createCache(undefined));
  expect(counts).toEqual({ failed: 2, hung: 0, equivalent: 1, survived: 1 });
  expect(faults.map(({ message }) => message)).toEqual([
    expect.stringMatching(/solution\.ts:4: This mutant passes[^]*"speed: 1 → 2"/),
    expect.stringMatching(/equivalent-mutants\.yaml:2: No mutant named "add: return this/),
  ]);
});

test("each of the course's exercises keeps a second right answer", async () => {
  const lessons = await lessonsIn("content");
  const hasRight = (folder: string) => readdirSync(path.join(folder, "exercise")).some((name) => /^right/.test(name));
  expect(lessons.length).toBeGreaterThan(0);
  expect(lessons.filter(({ folder }) => !hasRight(folder)).map(({ slug }) => slug)).toEqual([]);
});

test("an answer can be a folder of the files that it changes", async () => {
  const solved = { [at("solution.ts")]: null, [at("solution/playlist.ts")]: solution };
  const hunt = {
    ...solved,
    [at("starter.ts")]: 'export * from "./playlist.js";\n',
    [at("playlist.ts")]: exercise[at("starter.ts")]!,
    [at("right-inferred.ts")]: null,
    [at("wrong-copies.ts")]: null,
    [at("wrong-copies/playlist.ts")]: exercise[at("wrong-copies.ts")]!,
  };
  const { faults, pages } = await check(siteWith(hunt));
  expect(faults).toEqual([]);
  expect(pages.find(({ page }) => page.exercise)!.page.exercise).toMatchObject({
    solutionFiles: [{ name: "playlist.ts", text: solution }],
  });
  expect((await check(siteWith({ ...hunt, [at("solution/other.ts")]: "" }))).faults).toEqual([
    expect.stringMatching(/other\.ts:1: This replaces no file.*starter\.ts, playlist\.ts/),
  ]);
});
