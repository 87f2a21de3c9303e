import { expect, test } from "vitest";
import { pathOf, type Release } from "./release";
import { successors, withGroups } from "./wanted";

const paths = ["a/", "b/", "engine/checker.22.js", "engine/wasm.22.wasm", "engine/runs/22.json"];
const release = {
  files: Object.fromEntries(paths.map((path) => [path, { hash: "0", bytes: 1 }])),
  groups: [
    { after: ["a/"], keep: ["engine/runs/22.json"] },
    { after: ["engine/wasm.22.wasm"], keep: ["engine/checker.22.js", "a/"], isLarge: true },
  ],
} as Release;

test("groups lead to other groups, and large ones wait while saving data", () => {
  const wasm = ["engine/wasm.22.wasm"];
  expect(withGroups(release, wasm, false)).toEqual([...wasm, "engine/checker.22.js", "a/", "engine/runs/22.json"]);
  expect(withGroups(release, wasm, true)).toEqual(wasm);
});

test("a compiler is followed across releases by its name, except while saving data", () => {
  const earlier = ["a/", "removed/", "engine/checker.11.js", "engine/runs/11.json"];
  expect(successors(release, earlier, false)).toEqual(["a/", "engine/checker.22.js"]);
  expect(successors(release, earlier, true)).toEqual(["a/"]);
});

test.each([
  ["/team/?path=essentials", ""],
  ["/team/playground/index.html#code/abc", "playground/"],
  ["/team/a/index.txt?_rsc=1", "a/index.txt"],
  ["/team/gr%C3%B6%C3%9Fe/", "größe/"],
  ["/team/100%/", "100%/"],
  ["/team-two/", undefined],
])("%s names the path %s", (address, path) => {
  expect(pathOf(`https://example.test${address}`, "https://example.test/team/")).toBe(path);
});
