import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { hardLinkTree } from "../../scripts/hard-link-tree";
import { commandLine } from "./command-line";

/** What a new terminal would have: nothing from the npm, git or Playwright that started the tests. */
export const cleanEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|command|config_(local_)?prefix)|GIT_|RETURN_THIS_|(BASE_PATH|INIT_CWD|NODE_ENV|FORCE_COLOR)$)/.test(
          name,
        ),
    ),
  ),
  // Installing the checkout has filled npm's cache with nearly all that these tests install.
  npm_config_prefer_offline: "true",
  npm_config_update_notifier: "false",
};

/** A temporary folder to run commands in. */
export class Scratch {
  readonly root = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "return-this-hosting-")));

  path(name: string) {
    return path.join(this.root, name);
  }

  read(name: string) {
    return fs.readFileSync(this.path(name), "utf8");
  }

  write(name: string, text: string) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), text);
  }

  /** Rejects, with what the program printed, if it fails. */
  run(program: string, args: string[], env = {}) {
    const line = commandLine(program, args);
    return promisify(execFile)(line.program, line.args, {
      shell: line.shell,
      cwd: this.root,
      env: { ...cleanEnv, ...env },
      maxBuffer: 1e8,
    });
  }

  remove() {
    fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** A git repository of the project as it is on disk, so that no test builds where the others are serving from. */
export class ProjectCopy extends Scratch {
  static async create() {
    const copy = new ProjectCopy();
    await copy.run("git", ["init"]);
    const listing = await copy.run("git", [
      `--work-tree=${process.cwd()}`,
      "ls-files",
      "-z",
      "-o",
      "--exclude-standard",
    ]);
    for (const name of listing.stdout.split("\0").filter(Boolean))
      fs.cpSync(name, copy.path(name), { recursive: true });
    return copy;
  }

  /** Saves an install and a cold build. Turbopack does not follow a symbolic link out of the project. */
  borrowDependencies() {
    for (const name of ["node_modules", ".cache/precompress", ".cache/python-library", ".cache/recordings"].filter(
      fs.existsSync,
    ))
      hardLinkTree(name, this.path(name));
  }

  /** Replaces content/ with a team's own: two lessons and a path, and no recipes or reference pages. */
  async useTeamContent() {
    fs.rmSync(this.path("content"), { recursive: true });
    fs.cpSync("e2e/hosting/fixtures/team-content", this.path("content"), { recursive: true });
    // Only its own node_modules would let the copy run the command, and a copy may have none.
    const command = [path.resolve("node_modules/tsx/dist/cli.mjs"), path.resolve("scripts/new-lesson.ts")];
    await this.run(process.execPath, [...command, "messages", "--title", "Sending messages"]);
  }

  /** Runs `npm pack`, and gives the tarball's path. */
  async pack(destination: string) {
    const { stdout } = await this.run("npm", ["pack", "--pack-destination", destination]);
    // npm's own banner comes first. Scripts read the name from the end, and the build must print nothing there.
    const lines = stdout.split("\n").filter((line) => line && !line.startsWith(">"));
    expect(lines).toEqual([expect.stringMatching(/^return-this-[\d.]+\.tgz$/)]);
    return path.join(destination, lines[0]!);
  }

  async commit() {
    await this.run("git", ["add", "."]);
    const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
    await this.run("git", [...settings.flatMap((setting) => ["-c", setting]), "commit", "-qm", "Copy the project"]);
  }

  async changes() {
    return (await this.run("git", ["status", "--porcelain"])).stdout.split("\n").filter(Boolean);
  }
}
