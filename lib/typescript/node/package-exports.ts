import ts from "typescript";
import type { EntryExports } from "../../libraries/exports";
import type { Catalog } from "../../libraries/packages";
import type { PackageTypes } from "../analysis/workspace";
import type { Shelf } from "./shelf";

/** A package with more has one for each function or plugin, and only its first is read. */
const mostEntries = 30;

/** What a package's entries export. The declarations are only bound and not checked, which is quick. */
export function listExports({ files, entries, detours }: PackageTypes): EntryExports[] {
  const all = Object.entries(entries);
  const listed = all.length > mostEntries ? all.slice(0, 1) : all;
  const options = { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler };
  const host: ts.CompilerHost = {
    fileExists: (path) => path in files,
    readFile: (path) => files[path],
    getSourceFile: (path) =>
      ts.createSourceFile(path, files[path] ?? "", {
        languageVersion: ts.ScriptTarget.Latest,
        jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
      }),
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text, parent }) => {
        // Only a re-export can add a name.
        if (!ts.isExportDeclaration(parent)) return { resolvedModule: undefined };
        const detour = detours[from]?.[text];
        return detour
          ? { resolvedModule: { resolvedFileName: detour, extension: ts.Extension.Dts } }
          : ts.resolveModuleName(text, from, options, host);
      }),
    getDefaultLibFileName: () => "",
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    writeFile() {},
  };
  const roots = listed.map(([, path]) => path);
  const program = ts.createProgram(roots, options, host);
  const checker = program.getTypeChecker();

  const seen = new Set(["default"]);
  return listed.flatMap(([entry, path]) => {
    const source = program.getSourceFile(path);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) return [];
    const names = checker.getExportsOfModule(module).map(({ name }) => name);
    // A leading sign marks a name as internal, and one that several entries export comes from the first.
    const named = names.filter((name) => !/^[$_]/.test(name) && !seen.has(name));
    for (const name of named) seen.add(name);
    return { entry, named, default: defaultName(source) };
  });
}

function defaultName({ statements }: ts.SourceFile): string | undefined {
  for (const statement of statements) {
    if (ts.isExportAssignment(statement) && ts.isIdentifier(statement.expression)) return statement.expression.text;
    const isNamed = ts.isClassDeclaration(statement) || ts.isFunctionDeclaration(statement);
    if (isNamed && ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Default) return statement.name?.text;
  }
}

/** The catalog for the browser's checker, which offers imports. */
export function catalogWithExports({ catalog, types }: Shelf): Catalog {
  const main = catalog.packages.filter(({ needs, isOwn }) => isOwn || needs.length === 0);
  return { ...catalog, exports: main.flatMap(({ id }) => listExports(types(id).types)) };
}
