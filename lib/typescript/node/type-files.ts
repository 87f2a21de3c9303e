import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { libFolder, pageLibs, workerLibs } from "../analysis/program-options";
import { type Libs, type PackageTypes, sandboxTypesPath, type TypeFiles } from "../analysis/workspace";

const typescriptLib = path.dirname(createRequire(import.meta.url).resolve("typescript"));

const sandboxGlobals = `
declare function setImmediate<Args extends unknown[]>(callback: (...args: Args) => void, ...args: Args): number;
declare function clearImmediate(id: number | undefined): void;
declare namespace NodeJS {
  interface ProcessEnv { [name: string]: string | undefined }
  type Timeout = number;
}
declare var process: {
  /** Empty at the start of each run. */
  env: NodeJS.ProcessEnv;
  argv: string[];
  nextTick<Args extends unknown[]>(callback: (...args: Args) => void, ...args: Args): void;
};
declare var global: typeof globalThis;
declare var module: { exports: any };
declare var exports: any;
declare var require: { (specifier: string): any; main: typeof module };
`;

/** A page's other lower-case globals, such as `name` and `length`, are more often a forgotten `this.`. */
const pageVariables =
  "document window localStorage sessionStorage alert confirm prompt customElements getComputedStyle matchMedia";

/** The compiler's own declaration files of these names, and those that they refer to. */
function readLibFiles(names: readonly string[]): TypeFiles {
  const files: TypeFiles = {};
  const add = (name: string): void => {
    if (`${libFolder}/${name}` in files) return;
    const text = readFileSync(path.join(typescriptLib, name), "utf8");
    // The web APIs' comments are most of the download, and the least help in this course.
    files[`${libFolder}/${name}`] = /webworker|dom/.test(name) ? text.replace(/^\s*\/\*\*[^]*?\*\/\r?\n/gm, "") : text;
    for (const [, lib] of text.matchAll(/<reference lib="([\w.]+)"/g)) add(`lib.${lib}.d.ts`);
  };
  names.forEach(add);
  return files;
}

let libs: Libs | undefined;

export function readLibs(): Libs {
  if (libs) return libs;
  const namesIn = (text: string): string[] => text.match(/(?<=^(?:declare var|interface|type) )[A-Z]\w+/gm) ?? [];
  const files = { ...readLibFiles(workerLibs), [sandboxTypesPath]: sandboxGlobals };
  const common = new Set(Object.values(files).flatMap(namesIn));
  const ofPage = namesIn(readFileSync(path.join(typescriptLib, "lib.dom.d.ts"), "utf8"));
  const pageNames = new Set([...pageVariables.split(" "), ...ofPage.filter((name) => !common.has(name))]);
  return (libs = { files, pageNames: [...pageNames] });
}

export function readPageTypes(): PackageTypes {
  const files = readLibFiles(pageLibs.filter((name) => !workerLibs.includes(name)));
  return { files, entries: {}, detours: {}, ambient: [] };
}
