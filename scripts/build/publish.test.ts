import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder, writeFiles } from "../server/fixtures/folder";
import { readBuildStamp } from "../server/stamp.js";
import { filesUnder } from "../setup/files-under.js";
import { projectRoot } from "../setup/project.js";
import { checkDestination, publish } from "./publish";

const stamp = { version: 1, hash: "a", basePath: "/team" };
const site = (files: Record<string, string>) =>
  temporaryFolder({ "build-stamp.json": JSON.stringify(stamp), "index.html": "home", ...files });
const contents = (folder: string) =>
  Object.fromEntries(
    filesUnder(folder).map((file) => [path.relative(folder, file).replaceAll("\\", "/"), readFileSync(file, "utf8")]),
  );

test("a second build replaces the first, and leaves every other file alone", () => {
  const theirs = { CNAME: "learn.example", ".nojekyll": "", "lessons/notes.txt": "mine" };
  const out = temporaryFolder(theirs);
  publish(site({ ".nojekyll": "", "lessons/a/index.html": "a", "old/deep/a.js": "" }), out);
  writeFiles(out, { "lessons/a/later.txt": "mine too" });
  publish(site({ ".nojekyll": "", "index.html": "new home" }), out);
  expect(contents(out)).toEqual({
    ...theirs,
    "lessons/a/later.txt": "mine too",
    "index.html": "new home",
    "build-stamp.json": expect.any(String),
  });
  expect(existsSync(path.join(out, "old"))).toBe(false);
  expect(readBuildStamp(out)).toMatchObject({ basePath: "/team" });
});

test("a file that no build wrote is never replaced, and nothing is copied", () => {
  const out = temporaryFolder({ "404.html": "mine" });
  expect(() => publish(site({ "404.html": "ours" }), out)).toThrow(/holds 404\.html, which no build wrote/);
  expect(contents(out)).toEqual({ "404.html": "mine" });
  expect(() => checkDestination(temporaryFolder({ "index.html": "mine" }), undefined)).toThrow(/index\.html/);
});

test("a copy of out/ can be built over, and a stamp cannot name files outside its folder", () => {
  const out = site({ "index.html": "released" });
  publish(site({}), out);
  expect(contents(out)["index.html"]).toBe("home");

  const parent = temporaryFolder({
    "mine.txt": "",
    "site/build-stamp.json": JSON.stringify({ ...stamp, files: ["../mine.txt", "."] }),
  });
  publish(site({}), path.join(parent, "site"));
  expect(contents(parent)).toHaveProperty(["mine.txt"]);
});

test("the sources are no place for the site", () => {
  const own = temporaryFolder();
  for (const folder of [
    own,
    path.join(own, "lessons/site"),
    ...["", "docs", "public/a"].map((name) => path.join(projectRoot, name)),
  ])
    expect(() => checkDestination(folder, own), folder).toThrow(/apart from the site's sources/);
  expect(() => checkDestination(path.join(own, "site"), own)).not.toThrow();
});
