import type { BuildFailure, CommonOptions, Plugin } from "esbuild-wasm";
import type * as Esbuild from "esbuild-wasm";
import { type Files, importedFileName } from "../../program/files";
import { importSpecifiers } from "../../program/imports";
import { checksModule, isPackageName, unknownImportMessage } from "../../libraries/packages";
import type { BuildError } from "../../report/run";
import { requireName } from "../../sandbox/protocol";

export type Bundler = Pick<typeof Esbuild, "build" | "transform">;

export interface Bundle {
  code: string;
  /** The source map, as JSON. */
  map: string;
}

export type BundleResult = { bundle: Bundle } | { error: BuildError };

const options = {
  format: "esm",
  target: "es2022",
  sourcemap: "external",
  sourcesContent: false,
  // Without it, a class that refers to itself is printed as _Name.
  keepNames: true,
  treeShaking: false,
  charset: "utf8",
  logLevel: "silent",
  supported: { "import-meta": false },
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
} satisfies CommonOptions;

/** Compiles a program to the body of one async function. */
export async function bundle(esbuild: Bundler, files: Files): Promise<BundleResult> {
  const entry = files[0]!;
  try {
    const standsAlone = importSpecifiers(entry.text).length === 0;
    // A transform is quicker than a build, and keeps top-level `const` and `let` as they are.
    const { code, map } = standsAlone
      ? await esbuild.transform(entry.text, { ...options, loader: "ts", sourcefile: entry.name })
      : await link(esbuild, files);
    return { bundle: { code: code.replace(/^export \{[^}]*\};\n$(?![^])/m, ""), map } };
  } catch (failure) {
    const first = (failure as Partial<BuildFailure>).errors?.[0];
    if (!first) throw failure;
    const { text, location } = first;
    return {
      error: {
        message: text,
        location: location ? { file: fileNameIn(location.file), line: location.line } : undefined,
      },
    };
  }
}

/** esbuild puts a namespace before each path. */
export function fileNameIn(path: string): string {
  return path.slice(path.indexOf(":") + 1);
}

async function link(esbuild: Bundler, files: Files): Promise<Bundle> {
  const { outputFiles } = await esbuild.build({
    ...options,
    entryPoints: [`./${files[0]!.name}`],
    bundle: true,
    write: false,
    outfile: "/program.js",
    plugins: [programFiles(files)],
  });
  const textOf = (suffix: string): string => outputFiles.find((file) => file.path.endsWith(suffix))?.text ?? "";
  return { code: textOf(".js"), map: textOf(".map") };
}

function programFiles(files: Files): Plugin {
  return {
    name: "program-files",
    setup(build) {
      build.onResolve({ filter: /.*/ }, ({ path }) => {
        if (isPackageName(path) || path === checksModule) return { path, namespace: "package" };
        const file = files.find(({ name }) => name === importedFileName(path));
        return file
          ? { path: file.name, namespace: "source" }
          : { errors: [{ text: unknownImportMessage(path, files) }] };
      });
      build.onLoad({ filter: /.*/, namespace: "source" }, ({ path }) => ({
        contents: files.find(({ name }) => name === path)?.text,
        loader: "ts",
      }));
      // Packages are bundled ahead of time, and handed to the sandbox beside the program.
      build.onLoad({ filter: /.*/, namespace: "package" }, ({ path }) => ({
        contents: `module.exports = ${requireName}(${JSON.stringify(path)});`,
      }));
    },
  };
}
