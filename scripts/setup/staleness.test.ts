import { renameSync, rmSync, utimesSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { temporaryFolder, writeFiles } from "../server/fixtures/folder";
import { addOutsideSources, hashInputs, isBuildFresh, writeBuildStamp } from "./build-stamp.js";
import { checkNodeForTests, isInstalled } from "./install.js";

describe("a build", () => {
  function built() {
    const root = temporaryFolder({ "content/a/lesson.mdx": "one", "out/index.html": "" });
    writeBuildStamp(path.join(root, "out"), hashInputs(root, ""), "");
    return root;
  }

  test.each([
    "content/a/lesson.mdx",
    "app/page.tsx",
    "components/a.tsx",
    "lib/a.ts",
    "scripts/build.ts",
    "public/icon.svg",
    "next.config.js",
    "package-lock.json",
    "out/build-stamp.json",
  ])("is stale after a change to %s", (name) => {
    const root = built();
    writeFiles(root, { [name]: "two" });
    expect(isBuildFresh(root, "")).toBe(false);
  });

  test("is stale after a rename, for another base path, or without its pages", () => {
    const [renamed, emptied] = [built(), built()];
    renameSync(path.join(renamed, "content/a"), path.join(renamed, "content/b"));
    rmSync(path.join(emptied, "out/index.html"));
    expect([isBuildFresh(renamed, ""), isBuildFresh(built(), "/team"), isBuildFresh(emptied, "")]).not.toContain(true);
  });

  test("stays fresh when only dates, docs and generated files change", () => {
    const root = built();
    utimesSync(path.join(root, "content/a/lesson.mdx"), 0, 0);
    writeFiles(root, { "docs/a.md": "", "public/engine/a.js": "", "content/a/__pycache__/a.pyc": "" });
    expect(isBuildFresh(root, "/")).toBe(true);
  });
});

describe("an install", () => {
  const packages = {
    "": {},
    "node_modules/a": { version: "1.0.0" },
    "node_modules/b": { version: "1.0.0", optional: true },
  };
  const lockfile = { "package-lock.json": JSON.stringify({ packages }) };
  const finished = { "node_modules/.package-lock.json": "{}" };
  const at = (version: string) => ({ "node_modules/a/package.json": JSON.stringify({ version }) });

  test.each([
    ["matches without its optional packages", { ...finished, ...at("1.0.0") }, true],
    ["is absent", {}, false],
    ["was interrupted", at("1.0.0"), false],
    ["lacks a package", finished, false],
    ["has another version", { ...finished, ...at("0.9.0") }, false],
  ])("%s", (_, files, expected) => {
    expect(isInstalled(temporaryFolder({ ...lockfile, ...files }))).toBe(expected);
  });

  test("for the tests needs Node 26", () => {
    for (const old of ["20.19.0", "24.0.0", "25.9.0"]) expect(() => checkNodeForTests(old)).toThrow(old);
    for (const current of ["26.0.0", "27.1.0"]) expect(() => checkNodeForTests(current)).not.toThrow();
  });

  test("needs a lockfile", () => {
    expect(() => isInstalled(temporaryFolder({ "package-lock.json": "<<<<<<<" }))).toThrow(/missing or damaged/);
  });
});

test("a team's build follows its folder and its packages, wherever they are", () => {
  const root = temporaryFolder({ "out/index.html": "" });
  const own = temporaryFolder({ "lessons/a/b/lesson.mdx": "one" });
  const sdk = temporaryFolder({ "index.ts": "one" });
  function build() {
    const hash = addOutsideSources(hashInputs(root, "", own), [path.join(sdk, "index.ts")], root);
    writeBuildStamp(path.join(root, "out"), hash, "");
  }
  build();
  writeFiles(own, { ".git/HEAD": "", "node_modules/a/a.js": "", "site/build-stamp.json": "", "site/index.html": "" });
  expect([isBuildFresh(root, "", own), isBuildFresh(root, "", "")]).toEqual([true, false]);
  for (const change of [
    () => writeFiles(own, { "images/a.png": "" }),
    () => writeFiles(sdk, { "index.ts": "two" }),
    () => rmSync(path.join(sdk, "index.ts")),
  ]) {
    build();
    change();
    expect(isBuildFresh(root, "", own)).toBe(false);
  }
});
