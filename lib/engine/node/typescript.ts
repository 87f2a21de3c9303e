import * as esbuild from "esbuild";
import { packagesFor } from "../../libraries/packages";
import type { Files } from "../../program/files";
import { bundle } from "../../typescript/bundle/bundle";
import { type Checker, createChecker } from "../../typescript/checker";
import { compile } from "../../typescript/compile";
import { buildSandboxScript } from "../../typescript/node/scripts";
import { readLibs } from "../../typescript/node/type-files";
import type { Toolchain } from "../../typescript/toolchain";
import { siteShelf } from "./packages";
import { createNodeSandbox } from "./sandbox";

/** The tools of the build and the tests. */
export function createNodeToolchain(shelf = siteShelf()): Toolchain {
  const execute = createNodeSandbox(buildSandboxScript("node", shelf.catalog.packages));
  const typed = new Set<string>();
  let checker: Checker | undefined;

  return {
    async ask(name, ...args) {
      checker ??= createChecker(readLibs(), shelf.catalog);
      for (const id of checker.typesNeeded(args[0] as Files)) {
        if (!typed.has(id)) checker.addTypes(id, shelf.types(id).types);
        typed.add(id);
      }
      return Reflect.apply(checker[name], undefined, args);
    },
    compile: (files, trace) => compile(files, trace, shelf.catalog.packages, (...job) => bundle(esbuild, ...job)),
    async packageScripts(specifiers) {
      const ids = packagesFor(shelf.sources, specifiers);
      return Object.fromEntries(await Promise.all(ids.map(async (id) => [id, (await shelf.script(id)).script])));
    },
    sandbox: async () => execute,
  };
}
