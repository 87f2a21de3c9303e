import path from "node:path";
import { findDeclarations } from "../../lib/typescript/syntax/declarations";
import { compile, type CompileError, type Compiler } from "./compilers";
import { runNode } from "./node";
import type { Program } from "./programs";
import { Scratch } from "./scratch";

const uncaughtMark = "uncaught error named ";
const nameUncaught = `process.on("uncaughtExceptionMonitor", (error) => console.error("${uncaughtMark}" + error?.name))`;
const unsettledAwaitCode = 13;

export interface Verdict {
  /** Empty when the program compiled, and ended as it declares. */
  problems: string[];
  output: string;
}

/** Programs pasted into an empty project each. One `tsc --build` compiles them all, and keeps their globals apart. */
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
      this.#scratch.write(`${folder}/package.json`, '{ "type": "module" }').write(`${folder}/tsconfig.json`, tsconfig);
      for (const { name, text } of program.files) this.#scratch.write(`${folder}/${name}`, text);
      return folder;
    });
    this.#errors = await compile(compiler, ["--build", ...folders], this.#scratch.folder);
    const stray = this.#errors.find(({ file }) => !folders.some((folder) => file.startsWith(`${folder}/`)));
    if (stray) throw new Error(stray.message);
  }

  /** Runs what the compiler emitted for one program. */
  async judge(program: Program): Promise<Verdict> {
    const [entry] = program.files;
    if (!this.#errors || !entry) throw new Error(`${program.title} has not been built.`);
    const folder = this.#folderOf(program);
    const errors = this.#errors.filter(({ file }) => file.startsWith(`${folder}/`));
    if (errors.length > 0)
      return { problems: errors.map(({ message }) => message.slice(folder.length + 1)), output: "" };

    const { code, stdout, stderr } = await runNode(
      ["--import", `data:text/javascript,${encodeURIComponent(nameUncaught)}`, `./${entry.name.replace(/ts$/, "js")}`],
      path.join(this.#scratch.folder, folder),
    );
    const expected = declaredEndings(program);
    const actual = endingOf(code, stderr);
    const problem = `Expected ${expected.join(" or ")}, got ${actual}.\n${stderr}`;
    return { problems: expected.includes(actual) ? [] : [problem], output: stdout };
  }

  remove(): void {
    this.#scratch.remove();
  }

  #folderOf(program: Program): string {
    return `project-${this.#programs.indexOf(program)}`;
  }
}

function declaredEndings({ files }: Program): string[] {
  const thrown = files.flatMap(({ text }) => findDeclarations(text)).filter(({ kind }) => kind === "throws");
  return thrown.length > 0 ? thrown.map(({ subject }) => subject) : ["exit code 0"];
}

function endingOf(code: number | string, stderr: string): string {
  if (code === unsettledAwaitCode) return "UnsettledAwait";
  return new RegExp(`^${uncaughtMark}(.*)`, "m").exec(stderr)?.[1] ?? `exit code ${code}`;
}
