import { readFile } from "node:fs/promises";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import type { PackageSource } from "../../libraries/node/sources";
import { inspectModule, type Package, packageOf } from "../../libraries/packages";
import { requireName } from "../../sandbox/protocol";
import { withoutNode } from "./node-only";
import { findPackageFolder, listEntries } from "./package-entries";
import { revealName, revealPrivates } from "./reveal-privates";

export interface BuiltScript {
  /** Evaluates to a `PackageScript`. */
  script: string;
  /** The files on disk that it was made from. */
  sources: string[];
  /** The ids of the other packages that it imports. */
  imported: string[];
}

/** All of a package's entries go in one script, so that they share one copy of its classes. */
export async function buildPackageScript(source: PackageSource, all: readonly PackageSource[]): Promise<BuiltScript> {
  const { id, factsFile, shims, resolveFrom } = source;
  const isRequired = factsFile?.facts.commonJs;
  const entries = Object.entries(listEntries(source)).map(([entry, request]) => {
    const asked = shims ? `shim:${entry}` : isRequired ? request : `import:${request}`;
    return `${JSON.stringify(entry)}: () => require(${JSON.stringify(asked)})`;
  });
  const isExtra = factsFile?.facts.extras?.includes(id);
  const describer =
    factsFile?.hasDescriber && !isExtra ? `export { describe } from ${JSON.stringify(factsFile.path)};` : "";
  const imported = new Set<string>();

  const { outputFiles, metafile } = await withoutNode((placeholders) =>
    build({
      stdin: { contents: `export const entries = {${entries.join()}}; ${describer}`, resolveDir: resolveFrom },
      absWorkingDir: resolveFrom,
      bundle: true,
      write: false,
      metafile: true,
      logLevel: "silent",
      target: "es2022",
      format: "iife",
      globalName: "exported",
      legalComments: "none",
      minify: true,
      // The inspector labels objects by class.
      keepNames: true,
      plugins: [...placeholders, entryPoints(source), otherPackages(source, all, imported), privateFields(source)],
    }),
  );
  // A module is strict without saying so, and old CommonJS may need not to be.
  const isModule = metafile.inputs["<stdin>"]!.imports.some(
    ({ kind, path: file }) => kind === "require-call" && metafile.inputs[file]?.format === "esm",
  );
  const body = `${isModule ? '"use strict";' : ";"} ${outputFiles[0]!.text}; return exported;`;
  const inputs = Object.keys(metafile.inputs).filter(
    (input) => !/^(<stdin>|shim:|other:|node-only:|\(disabled\))/.test(input),
  );
  return {
    script: `((${requireName}, ${revealName}) => { ${body} })\n//# sourceURL=${id.replace(/[^\w-]/g, "_")}.js`,
    sources: inputs.map((input) => path.resolve(resolveFrom, input)),
    imported: [...imported],
  };
}

/** Entries are required, so that each runs only when a program imports it, but are found as an import finds them. */
function entryPoints({ shims, resolveFrom }: PackageSource): Plugin {
  return {
    name: "entry-points",
    setup({ onResolve, onLoad, resolve }) {
      onResolve({ filter: /^import:/ }, ({ path: asked }) =>
        resolve(asked.slice("import:".length), {
          kind: "import-statement",
          resolveDir: resolveFrom,
          pluginData: "entry",
        }),
      );
      onResolve({ filter: /^shim:/ }, ({ path: asked }) => ({ path: asked.slice("shim:".length), namespace: "shim" }));
      onLoad({ filter: /.*/, namespace: "shim" }, ({ path: name }) => ({
        contents: shims![name],
        resolveDir: resolveFrom,
      }));
    },
  };
}

/** Whether a team's package gets this import from one of the site's packages, and not a copy of its own. */
export function sharedPackage(
  specifier: string,
  importerFolder: string,
  source: PackageSource,
  all: readonly PackageSource[],
): Package | undefined {
  const other = packageOf(all, specifier) as PackageSource | undefined;
  if (!source.team || !other || other.id === source.id) return undefined;
  const installed = findPackageFolder(other.id, importerFolder);
  const served = other.team?.root ?? findPackageFolder(other.id, other.resolveFrom);
  return other.shims || !installed || installed === served ? other : undefined;
}

/** Leaves to the sandbox what another script holds. */
function otherPackages(source: PackageSource, all: readonly PackageSource[], imported: Set<string>): Plugin {
  const load = (specifier: string) => ({ contents: `module.exports = ${requireName}(${JSON.stringify(specifier)});` });
  return {
    name: "other-packages",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: new RegExp(`^${inspectModule}$`) }, ({ path: name }) => ({ path: name, namespace: "other" }));
      onLoad({ filter: /.*/, namespace: "other" }, ({ path: specifier }) => load(specifier));
      if (source.team) {
        onResolve({ filter: /^[@\w]/ }, ({ path: specifier, resolveDir, pluginData }) => {
          const other = pluginData !== "entry" && sharedPackage(specifier, resolveDir, source, all);
          if (other) imported.add(other.id);
          return other ? { path: specifier, namespace: "other" } : undefined;
        });
      } else if (source.factsFile?.facts.commonJs && source.needs.length > 0) {
        // A locale registers itself with the package, by its name or by a path to its main file.
        const main = source.needs[0]!;
        onResolve({ filter: new RegExp(`^(\\.\\./)?${main}$`) }, () => ({ path: main, namespace: "other" }));
      }
    },
  };
}

function privateFields({ team, factsFile }: PackageSource): Plugin {
  return {
    name: "private-fields",
    setup({ onLoad }) {
      if (!team && !factsFile?.facts.revealPrivates) return;
      onLoad({ filter: /\.[cm]?[jt]s$/, namespace: "file" }, async ({ path: file }) => {
        const text = await readFile(file, "utf8");
        if (!/\.#\w/.test(text)) return;
        return { contents: revealPrivates(file, text), loader: file.endsWith("ts") ? "ts" : "js" };
      });
    },
  };
}
