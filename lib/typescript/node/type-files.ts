import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";
import { libFolder, rootLibs, type TypeFiles } from "../analysis/workspace";
import type { PackageName } from "../../libraries/packages";

const typescriptLib = path.dirname(createRequire(import.meta.url).resolve("typescript"));

const sandboxGlobals = `
declare function setImmediate<Args extends unknown[]>(callback: (...args: Args) => void, ...args: Args): number;
declare function clearImmediate(id: number | undefined): void;
`;

/** The compiler's own declaration files that the options call for, and no others. */
export function readLibs(): TypeFiles {
  const libs: TypeFiles = {};
  const add = (name: string): void => {
    if (`${libFolder}/${name}` in libs) return;
    const text = readFileSync(path.join(typescriptLib, name), "utf8");
    // The web APIs' comments are most of the download, and the least help in this course.
    const slim = name.startsWith("lib.webworker") ? text.replace(/^\s*\/\*\*[^]*?\*\/\r?\n/gm, "") : text;
    libs[`${libFolder}/${name}`] = name === "lib.webworker.d.ts" ? slim + sandboxGlobals : slim;
    for (const [, lib] of text.matchAll(/<reference lib="([\w.]+)"/g)) add(`lib.${lib}.d.ts`);
  };
  rootLibs.forEach(add);
  return libs;
}

/** A package's real declaration files: its entry point and all that it imports. */
export function readPackageTypes(name: PackageName): TypeFiles {
  const options = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noLib: true,
    types: [],
  };
  const entry = ts.resolveModuleName(name, path.join(typescriptLib, "index.ts"), options, ts.sys).resolvedModule!
    .resolvedFileName;
  const virtualPath = (file: string): string => file.slice(file.lastIndexOf("/node_modules/"));
  const root = `/node_modules/${name}`;
  const files: TypeFiles = {
    [`${root}/package.json`]: JSON.stringify({ types: virtualPath(entry).replace(root, ".") }),
  };
  for (const file of ts.createProgram([entry], options).getSourceFiles()) files[virtualPath(file.fileName)] = file.text;
  return files;
}
