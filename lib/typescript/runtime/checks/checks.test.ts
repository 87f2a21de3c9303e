import { expect, test } from "vitest";
import { checkExercise } from "../../../engine/check-exercise";
import { program } from "../../../engine/fixtures/programs";
import { nodeTypeScript } from "../../../engine/node/languages";

async function failures(files: Record<string, string>, checks: string) {
  const header = 'import { check } from "return-this/checks";\nimport * as attempt from "./starter.js";\n';
  const results = await checkExercise(nodeTypeScript(), program(files), header + checks);
  return Object.fromEntries(results.flatMap(({ name, failure }) => (failure ? [[name, failure.actual]] : [])));
}

test("an error that escapes fails the check under way, and the later ones still run", async () => {
  const starter = `const fail = async () => { throw new Error("Sold out"); };
export const noReject = { then(resolve: () => void) { fail().then(resolve); } };
export const inTimer = () => new Promise(() => setTimeout(() => { throw new Error("Tick"); }));`;
  const checks = `check("no reject", async () => { await attempt.noReject; });
check("fine", () => {});
check("in a timer", attempt.inTimer);
check("fine too", () => {});`;
  expect(await failures({ "starter.ts": starter }, checks)).toEqual({
    "no reject": expect.stringMatching(/rejected with "Error: Sold out".*second callback, reject/),
    "in a timer": "Uncaught Error: Tick",
  });
});

test("the standard checks cover every file of an attempt", async () => {
  const other = `export const size: number = "9";\n// @ts-ignore\nexport const load = (): any => 1;`;
  const files = { "starter.ts": 'export { load } from "./other.js";', "other.ts": other };
  expect(Object.values(await failures(files, 'check("loads", () => attempt.load());'))).toEqual([
    expect.stringMatching(/^line 1 of other\.ts: Type 'string'/),
    "it has the type any",
    "line 2 of other.ts has @ts-ignore",
  ]);
});
