import ts from "typescript";
import { type Catalog, findEntry, type Package, packageImports, packagesFor } from "../../libraries/packages";
import { type Files, findImported, sameFiles } from "../../program/files";
import type { ProgramOptions } from "../../report/analysis";
import { usesPage } from "../syntax/page-names";
import { compilerOptions, libFolder, programOptions, workerLibs } from "./program-options";

/** Declaration files, by path. */
export type TypeFiles = Record<string, string>;

/** What every program is checked with. */
export interface Libs {
  files: TypeFiles;
  /** The global names that only a page has. A program that uses one gets the DOM's types in place of a worker's. */
  pageNames: string[];
}

/** The declarations of one package, or of the DOM. */
export interface PackageTypes {
  files: TypeFiles;
  /** The file that each entry stands for. */
  entries: Record<string, string>;
  /** By importing file and specifier, the imports that do not follow from the paths. */
  detours: Record<string, Record<string, string>>;
  /** Files that count without being imported. */
  ambient: string[];
}

/** Stands among the ids of packages for the DOM's types. */
export const pageTypesId = "dom";
export const sandboxTypesPath = `${libFolder}/lib.sandbox.d.ts`;

export interface OpenProgram extends Catalog {
  service: ts.LanguageService;
  checker: ts.TypeChecker;
  files: Files;
  /** The syntax trees of `files`, in the same order. */
  sources: ts.SourceFile[];
  options: ProgramOptions;
}

export interface Workspace {
  /** The ids of the types that must be added before this program is opened. */
  typesNeeded(files: Files): string[];
  addTypes(id: string, types: PackageTypes): void;
  /** Makes these the only source files, so that no program sees the names of another. */
  open(files: Files): OpenProgram;
}

export function sourcePath(name: string): string {
  return `/src/${name}`;
}

export function isReaderFile(file: ts.SourceFile): boolean {
  return file.fileName.startsWith(sourcePath(""));
}

export function typesNeeded(files: Files, packages: readonly Package[], pageNames: ReadonlySet<string>): string[] {
  const ids = packagesFor(packages, packageImports(files));
  return files.some((file) => usesPage(file, pageNames)) ? [...ids, pageTypesId] : ids;
}

/** One language service for every example: the library files are parsed once and shared. */
export function createWorkspace(libs: Libs, catalog: Catalog): Workspace {
  const pageNames = new Set(libs.pageNames);
  const texts = new Map(Object.entries(libs.files));
  const added = new Map<string, PackageTypes>();
  let current = {
    files: [] as Files,
    needed: [] as string[],
    options: {} as ProgramOptions,
    settings: compilerOptions({}),
  };
  let sources = new Map<string, string>();
  let version = 0;
  let isResolved = false;
  const read = (path: string): string | undefined => sources.get(path) ?? texts.get(path);
  const neededTypes = (): PackageTypes[] => current.needed.flatMap((id) => added.get(id) ?? []);

  function resolve(specifier: string, from: string): ts.ResolvedModuleFull | undefined {
    const own = sources.has(from) && findImported(current.files, specifier);
    const known = own
      ? sourcePath(own.name)
      : (neededTypes()
          .map(({ detours }) => detours[from]?.[specifier])
          .find(Boolean) ??
        neededTypes()
          .map(({ entries }) => findEntry(entries, specifier))
          .find(Boolean));
    if (known)
      return { resolvedFileName: known, extension: /(\.d)?\.\w+$/.exec(known)![0], isExternalLibraryImport: !own };
    // Declarations that only lie beside an entry's have no code to go with them.
    const isBeside = sources.has(from) && !(`/node_modules/${specifier}.d.ts` in libs.files);
    return isBeside ? undefined : ts.resolveModuleName(specifier, from, current.settings, host).resolvedModule;
  }

  const host: ts.LanguageServiceHost & { hasInvalidatedResolutions(): boolean } = {
    getCompilationSettings: () => current.settings,
    getProjectVersion: () => String(version),
    getScriptFileNames: () => [sandboxTypesPath, ...neededTypes().flatMap(({ ambient }) => ambient), ...sources.keys()],
    getScriptVersion: (path) => sources.get(path) ?? "",
    getScriptSnapshot: (path) => (read(path) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(path)!)),
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => `${libFolder}/${workerLibs[0]}`,
    useCaseSensitiveFileNames: () => true,
    fileExists: (path) => read(path) !== undefined,
    readFile: read,
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => ({ resolvedModule: resolve(text, from) })),
    hasInvalidatedResolutions: () => !isResolved,
  };
  const service = ts.createLanguageService(host);

  const neededBy = (files: Files): string[] =>
    sameFiles(files, current.files) ? current.needed : typesNeeded(files, catalog.packages, pageNames);

  return {
    typesNeeded: neededBy,
    addTypes(id, types) {
      for (const [path, text] of Object.entries(types.files)) texts.set(path, text);
      added.set(id, types);
      isResolved = false;
      version++;
    },
    open(files) {
      if (!sameFiles(files, current.files)) {
        const needed = neededBy(files);
        const options = programOptions(files, catalog.packages);
        const outline = (ids: string[], program: Files): string => String([ids, program.map(({ name }) => name)]);
        isResolved &&= outline(needed, files) === outline(current.needed, current.files);
        current = { files, needed, options, settings: compilerOptions(options, needed.includes(pageTypesId)) };
        sources = new Map(files.map(({ name, text }) => [sourcePath(name), revealExpectedErrors(text)]));
        version++;
      }
      const program = service.getProgram()!;
      isResolved = true;
      const trees = files.map(({ name }) => program.getSourceFile(sourcePath(name))!);
      return {
        service,
        checker: program.getTypeChecker(),
        files,
        sources: trees,
        options: current.options,
        ...catalog,
      };
    },
  };
}

/** The reader should see the error that a comment expects, so the compiler is not shown the comment. Offsets stay. */
function revealExpectedErrors(text: string): string {
  return text.replace(/^([ \t]*\/\/\s*)@ts-expect-error/gm, "$1 ts-expect-error");
}
