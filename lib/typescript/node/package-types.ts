import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import type { PackageSource } from "../../libraries/node/sources";
import type { PackageTypes } from "../analysis/workspace";
import { listEntries } from "./package-entries";
import { sharedPackage } from "./package-script";

export interface ReadTypes {
  types: PackageTypes;
  /** The files on disk that they were read from. */
  sources: string[];
}

const options = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
const cache = ts.createModuleResolutionCache("/", (name) => name, options);
const untypedPath = "/node_modules/untyped.d.ts";
const isTypeScript = /\.[cm]?tsx?$/;

/** A package's real declaration files: those of its entries and all that they import, less those that `known` has. */
export function readPackageTypes(
  source: PackageSource,
  all: readonly PackageSource[],
  known?: PackageTypes,
): ReadTypes {
  const { id, team, resolveFrom, ambientTypes } = source;
  const types: PackageTypes = { files: {}, entries: {}, detours: {}, ambient: [] };
  const sources: string[] = [];
  const settings = team ? { ...aliasesOf(team.root), ...options } : options;

  function resolve(specifier: string, from: string): string | undefined {
    // A team's files can change while the development server runs.
    const found = ts.resolveModuleName(specifier, from, settings, ts.sys, team ? undefined : cache).resolvedModule;
    return found && isTypeScript.test(found.resolvedFileName) ? found.resolvedFileName : undefined;
  }

  /** Where the checker finds a file. What a team's package depends on goes below it, apart from the site's copies. */
  function virtualPath(file: string): string {
    const installed = file.slice(file.lastIndexOf("/node_modules/"));
    if (!team) return installed;
    const inside = path.relative(team.root, file).replaceAll(path.sep, "/");
    const isOwn = !inside.includes("node_modules/") && !(inside.startsWith("..") && file.includes("/node_modules/"));
    if (isOwn) return `/node_modules/${id}/${inside.replace(/\.\.\/|:/g, "_")}`;
    return installed.startsWith(`/node_modules/@types/${id.replace(/^@(.*)\//, "$1__")}/`)
      ? installed
      : `/node_modules/${id}${installed}`;
  }

  function add(file: string): string {
    const name = virtualPath(file);
    if (name in types.files || known?.files[name]) return name;
    const text = ts.sys.readFile(file)!;
    types.files[name] = text;
    sources.push(file);
    if (ambientTypes) return name;
    const { importedFiles, referencedFiles } = ts.preProcessFile(text);
    for (const { fileName } of referencedFiles) {
      const referenced = path.posix.join(path.posix.dirname(file), fileName);
      if (existsSync(referenced)) add(referenced);
    }
    for (const { fileName: specifier } of importedFiles) {
      const found = !sharedPackage(specifier, path.dirname(file), source, all) && resolve(specifier, file);
      const target = found && add(found);
      const expected = path.posix.join(path.posix.dirname(name), specifier.replace(/\.[cm]?js$/, ""));
      if (
        target &&
        !target.replace(/(\/index)?(\.d)?\.[cm]?ts$/, "/").startsWith(expected.replace(/(\/index)?\/?$/, "/"))
      )
        (types.detours[name] ??= {})[specifier] = target;
    }
    return name;
  }

  const from = path.join(resolveFrom, "index.ts");
  if (ambientTypes) {
    types.ambient = ambientTypes.map((file) =>
      add(path.join(resolveFrom, "node_modules", file).replaceAll(path.sep, "/")),
    );
    return { types, sources };
  }
  for (const [entry, request] of Object.entries(listEntries(source))) {
    const file = resolve(request, from);
    // Day.js declares all its locales in one ambient module, and Moment's have no types.
    const hasExports = file && /\b(export|import)\b/.test(readFileSync(file, "utf8"));
    types.entries[entry] = hasExports ? add(file) : untypedPath;
    if (!hasExports) types.files[untypedPath] = "declare const untyped: any;\nexport = untyped;\n";
  }
  return { types, sources };
}

/** A folder of source may import by the `paths` of its tsconfig.json, as esbuild lets it. */
function aliasesOf(folder: string): ts.CompilerOptions {
  const file =
    !folder.includes("node_modules") && ts.findConfigFile(folder.replaceAll(path.sep, "/"), ts.sys.fileExists);
  if (!file) return {};
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
  const { baseUrl, paths, pathsBasePath } = ts.getParsedCommandLineOfConfigFile(file, {}, host)?.options ?? {};
  return { baseUrl, paths, pathsBasePath };
}
