import path from "node:path";
import { runNode, type Exit } from "./node";
import { repository } from "./programs";

/** The packages of the site's own compiler, and of npm's newest. */
export const compilers = ["typescript", "typescript-next"] as const;
export type Compiler = (typeof compilers)[number];

export const plainStrict = {
  strict: true,
  target: "es2022",
  lib: ["es2023", "esnext.disposable", "dom"],
  module: "nodenext",
  moduleDetection: "force",
  types: [],
  skipLibCheck: true,
};

export function runCompiler(compiler: Compiler, args: readonly string[], cwd: string): Promise<Exit> {
  return runNode([path.join(repository, "node_modules", compiler, "bin", "tsc"), ...args], cwd);
}

export interface CompileError {
  /** Relative to the folder that the compiler ran in, with forward slashes. */
  file: string;
  message: string;
}

/** The errors in source files. Any other failure throws, so that a compiler that never ran cannot pass. */
export async function compile(compiler: Compiler, args: readonly string[], cwd: string): Promise<CompileError[]> {
  const { code, stdout, stderr } = await runCompiler(compiler, [...args, "--pretty", "false"], cwd);
  const failure = new Error(`${compiler} ended with ${code}:\n${stdout}${stderr}`);
  // The lines that explain an error are indented under it.
  const messages = stdout.split(/\r?\n(?=\S)/).filter((message) => message.trim());
  if (stderr || (code !== 0 && messages.length === 0)) throw failure;
  return messages.map((message) => {
    const file = /^(.+?\.ts)\(\d+,\d+\): error /.exec(message)?.[1];
    if (!file) throw failure;
    return { file, message: message.trim() };
  });
}
