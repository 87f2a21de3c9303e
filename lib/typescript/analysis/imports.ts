import ts from "typescript";
import type { EntryExports } from "../../libraries/exports";
import { npmNameOf, packageImports } from "../../libraries/packages";
import type { TextEdit } from "../../program/edits";
import { findImported } from "../../program/files";
import { importSpecifiers, specifierFor } from "../../program/imports";
import type { Completion, Fix } from "../../report/assist";
import { unknownNameCodes } from "../../report/unknown-names";
import { type OpenProgram, sourcePath } from "./workspace";

const mostOffers = 3;

/**
 * Imports of the unknown name at an offset from the site's libraries. Each brings in all the unknown names that its
 * library has. One that the program already uses comes first, and then the one that has the most.
 */
export function libraryImports({ service, files, exports = [] }: OpenProgram, file: string, offset: number): Fix[] {
  const source = service.getProgram()!.getSourceFile(sourcePath(file))!;
  const unknown = service
    .getSemanticDiagnostics(source.fileName)
    .filter(({ code }) => unknownNameCodes.includes(`TS${code}`))
    .map(({ start = 0, length = 0 }) => ({ start, name: source.text.slice(start, start + length) }));
  const wanted = unknown.find(({ start }) => start === offset)?.name;
  const names = [...new Set(unknown.map(({ name }) => name))];
  const inUse = packageImports(files).map(npmNameOf);

  return exports
    .map((offered) => ({ offered, found: names.filter((name) => styleOf(name, offered)) }))
    .filter(({ found }) => found.includes(wanted!))
    .map((offer) => ({ ...offer, isInUse: Number(inUse.includes(npmNameOf(offer.offered.entry))) }))
    .sort((a, b) => b.isInUse - a.isInUse || b.found.length - a.found.length)
    .slice(0, mostOffers)
    .map(({ offered, found }) => ({
      title: `Add import from "${offered.entry}"`,
      edits: importEdits(source, offered, found).map((edit) => ({ ...edit, file })),
    }));
}

/** Completions that import their name: those of the other files, and of the libraries that the program uses. */
export function importableCompletions(program: OpenProgram, file: string): Completion[] {
  const { files, sources, checker, exports = [] } = program;
  const source = sources[files.findIndex(({ name }) => name === file)]!;
  const siblings = sources.flatMap((other, index) => {
    const module = other !== source && checker.getSymbolAtLocation(other);
    if (!module) return [];
    const written = importSpecifiers(source.text).find((specifier) => findImported(files, specifier) === files[index]);
    const named = checker.getExportsOfModule(module).flatMap(({ name }) => (name === "default" ? [] : name));
    return { entry: written ?? specifierFor(files[index]!.name, ".js"), named };
  });
  const inUse = packageImports(files);
  return [...siblings, ...exports.filter(({ entry }) => inUse.includes(entry))].flatMap((offered) =>
    offered.named.map((name) => ({
      name,
      kind: "module",
      // After every name that is in scope.
      sortText: "16",
      imports: { from: offered.entry, edits: importEdits(source, offered, [name]) },
    })),
  );
}

function styleOf(name: string, offered: EntryExports): "named" | "default" | "whole" | undefined {
  if (offered.named.includes(name)) return "named";
  if (name === offered.default) return "default";
  return name === offered.entry ? "whole" : undefined;
}

function importEdits(source: ts.SourceFile, offered: EntryExports, names: string[]): Omit<TextEdit, "file">[] {
  const from = `from "${offered.entry}";\n`;
  const having = (style: string): string[] => names.filter((name) => styleOf(name, offered) === style);
  const imports = source.statements.filter(ts.isImportDeclaration);
  const list = imports
    .filter(
      ({ moduleSpecifier, importClause }) =>
        moduleSpecifier.getText().slice(1, -1) === offered.entry && !importClause?.isTypeOnly,
    )
    .map(({ importClause }) => importClause?.namedBindings)
    .find((bindings) => bindings && ts.isNamedImports(bindings) && bindings.elements.length > 0) as
    ts.NamedImports | undefined;
  const named = having("named").join(", ");
  const lines = [
    ...having("default").map((name) => `import ${name} ${from}`),
    ...having("whole").map((name) => `import * as ${name} ${from}`),
    ...(named && !list ? [`import { ${named} } ${from}`] : []),
  ].join("");

  const top = imports[0]?.getStart() ?? /^(#!.*\n|\/\/\/.*\n)*/.exec(source.text)![0].length;
  const gap = imports.length === 0 && source.text[top] !== "\n" ? "\n" : "";
  const listEnd = list?.elements.at(-1)!.end;
  return [
    ...(lines ? [{ start: top, end: top, text: lines + gap }] : []),
    ...(named && listEnd ? [{ start: listEnd, end: listEnd, text: `, ${named}` }] : []),
  ];
}
