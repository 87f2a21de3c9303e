import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { temporaryFolder, writeFiles } from "../server/fixtures/folder";
import { startServer } from "../server/server.js";
import { projectRoot } from "./project.js";

// Logs each call, and leaves behind what the real install and build would.
const fakeNpm = `#!/usr/bin/env node
import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { hashInputs, writeBuildStamp } from "../scripts/setup/build-stamp.js";
const command = process.argv.slice(2).join(" ");
appendFileSync("npm.log", command + "\\n");
if (command === process.env.FAILING || process.env.NODE_ENV) process.exit(1);
if (command.startsWith("ci")) {
  mkdirSync("node_modules");
  writeFileSync("node_modules/.package-lock.json", "{}");
} else if (command === "run build") {
  mkdirSync("out", { recursive: true });
  writeFileSync("out/index.html", "built");
  writeBuildStamp("out", hashInputs());
}
`;
const install = "ci --include=dev --include=optional";

/** A project made of the given parts of this one, whose commands are run from another folder. */
function project(parts: string[]) {
  const root = temporaryFolder({
    "package.json": '{ "type": "module" }',
    "package-lock.json": '{ "packages": {} }',
    "fakes/npm": fakeNpm,
    "fakes/chromium": "",
    "npm.log": "",
  });
  for (const part of parts) cpSync(path.join(projectRoot, part), path.join(root, part), { recursive: true });

  function launch([script = "", ...args]: string[], extraEnv = {}) {
    const PATH = [path.join(root, "fakes"), path.dirname(process.execPath)].join(path.delimiter);
    const env = { PATH, NODE_ENV: "production" as const, ...extraEnv };
    const child = spawn(process.execPath, [path.join(root, script), ...args], { cwd: temporaryFolder(), env });
    onTestFinished(() => void child.kill());
    return child;
  }
  return {
    root,
    npmCalls: () => readFileSync(path.join(root, "npm.log"), "utf8").split("\n").filter(Boolean),
    async finish(args: string[], env = {}) {
      const child = launch(args, env);
      const [stdout, stderr, [status]] = await Promise.all([
        text(child.stdout),
        text(child.stderr),
        once(child, "close"),
      ]);
      return { stdout, stderr, status };
    },
    async serve(script: string, env = {}, flags: string[] = []) {
      const child = launch([script, "--port", "0", ...flags], env);
      for await (const line of createInterface(child.stdout)) {
        const url = /http:\/\/127\.0\.0\.1:\S+/.exec(line)?.[0];
        if (url) return { url, page: await (await fetch(url)).text() };
      }
      throw new Error(await text(child.stderr));
    },
  };
}

describe.skipIf(process.platform === "win32")("with a fake npm", () => {
  const checkout = () =>
    project(["lib/program/node", "scripts/server", "scripts/setup", "scripts/start.js", "scripts/test.js"]);

  test("start installs and builds only what is missing or stale, then serves", async () => {
    const { serve, npmCalls } = checkout();
    expect((await serve("scripts/start.js")).page).toBe("built");
    await serve("scripts/start.js");
    expect(npmCalls()).toEqual([install, "run build"]);
    expect((await serve("scripts/start.js", { BASE_PATH: "/team" })).url).toMatch(/\/team\/$/);
    expect(npmCalls()).toEqual([install, "run build", "run build"]);
  });

  test("--base-path does what BASE_PATH does", async () => {
    const { serve, finish, npmCalls } = checkout();
    expect((await serve("scripts/start.js", {}, ["--base-path", "team"])).url).toMatch(/\/team\/$/);
    await serve("scripts/start.js", { BASE_PATH: "/team" });
    expect(npmCalls()).toEqual([install, "run build"]);
    expect((await finish(["scripts/start.js", "--base-path=a b"])).stderr).toContain('not "a b"');
    expect((await finish(["scripts/start.js", "--base-path"])).stderr).toContain("--base-path needs a value");
  });

  test("start reports a busy port before any slow work", async () => {
    const { root, finish, npmCalls } = checkout();
    const { port, close } = await startServer({ root });
    onTestFinished(close);
    const { status, stderr } = await finish(["scripts/start.js", "--port", String(port)]);
    expect(stderr).toMatch(
      new RegExp(`^Port ${port} is already in use\\. Choose another: npm start -- --port \\d+\\n$`),
    );
    expect([status, npmCalls()]).toEqual([1, []]);
  });

  test("start does not serve an old build when the new one fails", async () => {
    const { root, finish } = checkout();
    writeFiles(root, { "out/index.html": "old" });
    const result = await finish(["scripts/start.js", "--port", "0"], { FAILING: "run build" });
    expect(result).toMatchObject({ status: 1, stderr: 'Stopped: "npm run build" failed.\n' });
  });

  test("test runs every step in order", async () => {
    const { finish, npmCalls } = checkout();
    const { status, stdout } = await finish(["scripts/test.js"]);
    expect(status).toBe(0);
    for (const stage of ["lint", "types", "content", "units"])
      expect(stdout).toMatch(new RegExp(`${stage} \\d+ s.* In all: \\d+ s`));
    const inTurn = npmCalls().filter((call) => call !== "run lint");
    expect(inTurn.slice(1, 3).sort()).toEqual(["run check", "run typecheck"]);
    expect(inTurn.slice(3, 5).sort()).toEqual(["run build", "run test:unit"]);
    expect(inTurn.toSpliced(1, 4)).toEqual([install, "run test:e2e"]);
  });

  test("test stops at the first failure", async () => {
    const { finish, npmCalls } = checkout();
    expect((await finish(["scripts/test.js"], { FAILING: "run typecheck" })).status).toBe(1);
    expect(npmCalls().sort()).toEqual([install, "run check", "run lint", "run typecheck"]);
  });

  test("test fails if lint does, whenever that ends", async () => {
    const result = await checkout().finish(["scripts/test.js"], { FAILING: "run lint" });
    expect(result).toMatchObject({ status: 1, stderr: 'Stopped: "npm run lint" failed.\n' });
  });
});

test("with no command, return-this serves its site, and needs no dependency for that", async () => {
  const { root, finish, serve } = project([
    "bin",
    "lib/program/node",
    "scripts/cli",
    "scripts/server",
    "scripts/setup",
  ]);
  const bin = "bin/return-this.js";
  expect(await finish([bin, "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--host") });
  expect(await finish([bin, "--port", "0"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no built site"),
  });
  writeFiles(root, { "out/index.html": "packaged" });
  expect((await serve(bin)).page).toBe("packaged");
});
