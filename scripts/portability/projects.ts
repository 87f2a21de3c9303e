import { readFileSync } from "node:fs";
import path from "node:path";
import { findDeclarations } from "../../lib/typescript/syntax/declarations";
import { compile, type CompileError, type Compiler } from "./compilers";
import { runNode, type Exit } from "./node";
import { type Program, repository } from "./programs";
import { Scratch } from "./scratch";

const uncaughtMark = "uncaught error named ";
const nameUncaught = `process.on("uncaughtExceptionMonitor", (error) => console.error("${uncaughtMark}" + error?.name))`;
const unsettledAwaitCode = 13;

export interface Verdict {
  /** Empty when the program compiled, and ended as it declares. */
  problems: string[];
  output: string;
}

/** By emitted code. The compilers mostly emit the same, and it need not run twice. */
const runs = new Map<string, Promise<Exit>>();

/**
 * Programs pasted into an empty folder each, and compiled by one `tsc --build`. Most of a project's cost is the
 * standard library, so those that ask for the same libraries share one. A program that adds globals has its own.
 */
export class Projects {
  readonly #scratch = new Scratch();
  readonly #programs: readonly Program[];
  #errors: CompileError[] | undefined;

  constructor(programs: readonly Program[]) {
    this.#programs = programs;
  }

  async build(compiler: Compiler, tsconfig: string): Promise<void> {
    const folders = this.#programs.map((program) => {
      const folder = this.#folderOf(program);
      for (const { name, text } of program.files) this.#scratch.write(`${folder}/${name}`, text);
      for (const name of program.install ?? [])
        this.#scratch.link(`${folder}/node_modules/${name}`, path.join(repository, "node_modules", name));
      return folder;
    });
    const projects = new Set(folders.map((folder) => path.dirname(folder)));
    for (const project of projects) {
      this.#scratch
        .write(`${project}/package.json`, '{ "type": "module" }')
        .write(`${project}/tsconfig.json`, tsconfig);
    }
    this.#errors = await compile(compiler, ["--build", ...projects], this.#scratch.folder);
    const stray = this.#errors.find(({ file }) => !folders.some((folder) => file.startsWith(`${folder}/`)));
    if (stray) throw new Error(stray.message);
  }

  /** Runs what the compiler emitted for one program. */
  async judge(program: Program): Promise<Verdict> {
    if (!this.#errors) throw new Error(`${program.title} has not been built.`);
    const folder = this.#folderOf(program);
    const errors = this.#errors.filter(({ file }) => file.startsWith(`${folder}/`));
    if (errors.length > 0)
      return { problems: errors.map(({ message }) => message.slice(folder.length + 1)), output: "" };

    const { code, stdout, stderr } = await run(program, path.join(this.#scratch.folder, folder));
    const expected = declaredEndings(program);
    const actual = endingOf(code, stderr);
    const problem = `Expected ${expected.join(" or ")}, got ${actual}.\n${stderr}`;
    return { problems: expected.includes(actual) ? [] : [problem], output: stdout };
  }

  remove(): void {
    this.#scratch.remove();
  }

  #folderOf(program: Program): string {
    const index = this.#programs.indexOf(program);
    const text = program.files.map((file) => file.text).join("\n");
    const libs = [...text.matchAll(/<reference lib="(.*?)"/g)].map(([, lib]) => lib).sort();
    const project = /\bdeclare\s+global\b/.test(text) ? `project-${index}` : ["shared", ...new Set(libs)].join("-");
    return `${project}/program-${index}`;
  }
}

function run({ files }: Program, folder: string): Promise<Exit> {
  const names = files.map(({ name }) => name.replace(/ts$/, "js"));
  const emitted = JSON.stringify(names.map((name) => [name, readFileSync(path.join(folder, name), "utf8")]));
  const preload = `data:text/javascript,${encodeURIComponent(nameUncaught)}`;
  const exit = runs.get(emitted) ?? runNode(["--import", preload, `./${names[0]}`], folder);
  runs.set(emitted, exit);
  return exit;
}

function declaredEndings({ files, labelled = files }: Program): string[] {
  const thrown = labelled.flatMap(({ text }) => findDeclarations(text)).filter(({ kind }) => kind === "throws");
  return thrown.length > 0 ? thrown.map(({ subject }) => subject) : ["exit code 0"];
}

function endingOf(code: number | string, stderr: string): string {
  if (code === unsettledAwaitCode) return "UnsettledAwait";
  return new RegExp(`^${uncaughtMark}(.*)`, "m").exec(stderr)?.[1] ?? `exit code ${code}`;
}
