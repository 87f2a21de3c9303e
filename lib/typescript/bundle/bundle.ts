import type { BuildFailure, CommonOptions, Plugin } from "esbuild-wasm";
import type * as Esbuild from "esbuild-wasm";
import { type Files, findImported, isJavaScript, lackingFileMessage, type SourceFile } from "../../program/files";
import { importSpecifiers } from "../../program/imports";
import type { ProgramOptions } from "../../report/analysis";
import type { BuildError } from "../../report/run";
import { requireName } from "../../sandbox/protocol";
import { fileNameIn, pathMark } from "./paths";

export type Bundler = Pick<typeof Esbuild, "build" | "transform">;

export interface Bundle {
  code: string;
  /** The source map, as JSON. */
  map: string;
}

export type BundleResult = { bundle: Bundle } | { error: BuildError };

const common = {
  format: "esm",
  target: "es2022",
  // For a browser, esbuild would fill in process.env.NODE_ENV.
  platform: "neutral",
  sourcemap: "external",
  sourcesContent: false,
  // Without it, a class that refers to itself is printed as _Name.
  keepNames: true,
  treeShaking: false,
  charset: "utf8",
  logLevel: "silent",
  supported: { "import-meta": false },
} satisfies CommonOptions;

/** Before a package's name, asks for all that it exports as the default. */
const wholePrefix = "whole:";

/** Compiles a program to the body of one async function. */
export async function bundle(esbuild: Bundler, files: Files, options: ProgramOptions = {}): Promise<BundleResult> {
  const entry = files[0]!;
  const settings = { ...common, tsconfigRaw: { compilerOptions: { useDefineForClassFields: true, ...options } } };
  const load: Load = (file) => ({
    contents: prepare(file.text, file === entry),
    // esbuild has legacy decorators only in TypeScript.
    loader: isJavaScript(file.name) && !options.experimentalDecorators ? "js" : "ts",
  });
  try {
    const { contents, loader } = load(entry);
    // A transform is quicker than a build, and keeps top-level `const` and `let` as they are.
    const { code, map } =
      importSpecifiers(entry.text).length === 0
        ? await esbuild.transform(contents, { ...settings, loader, sourcefile: entry.name + pathMark })
        : await link(esbuild, files, settings, load);
    const body = code
      .replace(/^export \{[^}]*\};\n$(?![^])/m, "")
      .replace(/^export default (?=\S+\(\);\n$(?![^]))/m, "");
    return { bundle: { code: body, map } };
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

type Load = (file: SourceFile) => { contents: string; loader: "js" | "ts" };

/** Two idioms that esbuild would not give Node's meaning. Lines stay where they are. */
function prepare(text: string, isEntry: boolean): string {
  return (
    text
      .replace(/\brequire\.main ===? module\b/g, String(isEntry))
      // esbuild's namespaces cannot be called, and `import * as moment from "moment"` is.
      .replace(/^([ \t]*import) *\* *as +([\w$]+ +from *["'])(?!\.)/gm, `$1 $2${wholePrefix}`)
  );
}

async function link(esbuild: Bundler, files: Files, settings: CommonOptions, load: Load): Promise<Bundle> {
  const { outputFiles } = await esbuild.build({
    ...settings,
    entryPoints: [`./${files[0]!.name}`],
    bundle: true,
    write: false,
    outfile: "/program.js",
    plugins: [programFiles(files, load)],
  });
  const textOf = (suffix: string): string => outputFiles.find((file) => file.path.endsWith(suffix))?.text ?? "";
  return { code: textOf(".js"), map: textOf(".map") };
}

function programFiles(files: Files, load: Load): Plugin {
  return {
    name: "program-files",
    setup(build) {
      build.onResolve({ filter: /.*/ }, ({ path, kind }) => {
        if (!path.startsWith(".")) return { path: path + pathMark, namespace: "package" };
        const file = kind === "entry-point" ? files[0] : findImported(files, path);
        return file
          ? { path: file.name + pathMark, namespace: "source" }
          : { errors: [{ text: lackingFileMessage(path, files) }] };
      });
      build.onLoad({ filter: /.*/, namespace: "source" }, ({ path }) =>
        load(files.find(({ name }) => name + pathMark === path)!),
      );
      // Packages are bundled ahead of time, and handed to the sandbox beside the program.
      build.onLoad({ filter: /.*/, namespace: "package" }, ({ path }) => {
        const exports = `${requireName}(${JSON.stringify(path.slice(0, -1).replace(wholePrefix, ""))})`;
        return { contents: `${path.startsWith(wholePrefix) ? "export default" : "module.exports ="} ${exports};` };
      });
    },
  };
}
