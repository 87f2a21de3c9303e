import ts from "typescript";
import type { Files } from "../../program/files";

/** Declaration files, by path. */
export type TypeFiles = Record<string, string>;

export const libFolder = "/lib";
export const rootLibs = ["lib.esnext.d.ts", "lib.webworker.d.ts", "lib.webworker.iterable.d.ts"];

const compilerOptions: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowImportingTsExtensions: true,
  noUncheckedSideEffectImports: true,
  noEmit: true,
  noErrorTruncation: true,
  skipLibCheck: true,
  lib: rootLibs,
  types: [],
};

export interface OpenProgram {
  service: ts.LanguageService;
  checker: ts.TypeChecker;
  files: Files;
  /** The syntax trees of `files`, in the same order. */
  sources: ts.SourceFile[];
}

export interface Workspace {
  addTypes(files: TypeFiles): void;
  /** Makes these the only source files, so that no program sees the names of another. */
  open(files: Files): OpenProgram;
}

export function sourcePath(name: string): string {
  return `/src/${name}`;
}

export function isReaderFile(file: ts.SourceFile): boolean {
  return file.fileName.startsWith(sourcePath(""));
}

/** One language service for every example: the library files are parsed once and shared. */
export function createWorkspace(libs: TypeFiles): Workspace {
  const types = new Map(Object.entries(libs));
  let sources = new Map<string, string>();
  let version = 0;
  let typesVersion = 0;
  let resolvedAt = 0;
  const read = (path: string): string | undefined => sources.get(path) ?? types.get(path);

  const host: ts.LanguageServiceHost & { hasInvalidatedResolutions(): boolean } = {
    getCompilationSettings: () => compilerOptions,
    getProjectVersion: () => String(version),
    getScriptFileNames: () => [...sources.keys()],
    getScriptVersion: (path) => sources.get(path) ?? "",
    getScriptSnapshot: (path) => (read(path) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(path)!)),
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => `${libFolder}/${rootLibs[0]}`,
    useCaseSensitiveFileNames: () => true,
    fileExists: (path) => read(path) !== undefined,
    readFile: read,
    hasInvalidatedResolutions: () => resolvedAt !== typesVersion,
  };
  const service = ts.createLanguageService(host);

  return {
    addTypes(files) {
      for (const [path, text] of Object.entries(files)) types.set(path, text);
      typesVersion++;
      version++;
    },
    open(files) {
      const next = new Map(files.map(({ name, text }) => [sourcePath(name), revealExpectedErrors(text)]));
      if (next.size !== sources.size || [...next].some(([path, text]) => sources.get(path) !== text)) version++;
      sources = next;
      const program = service.getProgram()!;
      resolvedAt = typesVersion;
      const trees = files.map(({ name }) => program.getSourceFile(sourcePath(name))!);
      return { service, checker: program.getTypeChecker(), files, sources: trees };
    },
  };
}

/** The reader should see the error that a comment expects, so the compiler is not shown the comment. Offsets stay. */
function revealExpectedErrors(text: string): string {
  return text.replace(/^([ \t]*\/\/\s*)@ts-expect-error/gm, "$1 ts-expect-error");
}
