import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../server/fixtures/folder";

function project(files: Record<string, string>) {
  const cwd = temporaryFolder(files);
  return {
    run: (...args: string[]) =>
      spawnSync(process.execPath, [path.resolve("bin/return-this.js"), ...args], { cwd, encoding: "utf8" }),
    has: (name: string) => existsSync(path.join(cwd, name)),
    read: (name: string) => readFileSync(path.join(cwd, name), "utf8"),
  };
}

test("init makes a folder that depends on the same tarball, and never replaces a course", () => {
  const { run, has, read } = project({
    "package.json": '{ "devDependencies": { "return-this": "file:vendor/a.tgz" } }',
  });
  expect(run("init", "our course").stdout).toContain('cd "our course"');
  expect(JSON.parse(read("our course/package.json"))).toMatchObject({
    scripts: { build: "return-this build" },
    devDependencies: { "return-this": "file:../vendor/a.tgz" },
  });
  expect(has("our course/.github/workflows/course.yml")).toBe(true);
  expect(run("init", "our course")).toMatchObject({ status: 1, stderr: expect.stringContaining("a course already") });
});

test("init keeps what a project has, and names no registry's package of its own accord", () => {
  const { run, read } = project({ "package.json": '\uFEFF{ "scripts": { "build": "tsc" } }', ".gitignore": "dist\n" });
  expect(run("init", ".").stdout).toContain("<the tarball or git URL");
  const { scripts, devDependencies } = JSON.parse(read("package.json"));
  expect([scripts.build, scripts.dev, devDependencies]).toEqual(["tsc", "return-this dev", undefined]);
  expect(read(".gitignore")).toBe("dist\n");
});

test("bad input gets a message, and nothing is written", () => {
  const { run, has } = project({ "package.json": "{" });
  expect(run("init", ".").stderr).toContain("not valid JSON");
  expect(run("biuld")).toMatchObject({ status: 1, stderr: expect.stringContaining('no command "biuld"') });
  expect(has("lessons")).toBe(false);
});
