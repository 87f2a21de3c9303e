import ts from "typescript";
import type { Fix } from "../../report/assist";
import { findDeclarations } from "../syntax/declarations";
import { libraryImports } from "./imports";
import { formatting } from "./refactor";
import { type OpenProgram, sourcePath } from "./workspace";

const preferences: ts.UserPreferences = { importModuleSpecifierEnding: "js", quotePreference: "double" };
/** Most likely to be meant first. Any other comes after these. */
const ranks = ["import", "spelling"];

/** The ways to mend the errors that start at an offset: imports, and the compiler's own quick fixes. */
export function fixes(program: OpenProgram, file: string, offset: number): Fix[] {
  const { service, files } = program;
  const path = sourcePath(file);
  const errors = [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)];
  const rankOf = ({ fixName }: ts.CodeFixAction): number =>
    ranks.includes(fixName) ? ranks.indexOf(fixName) : ranks.length;
  const actions = errors
    .filter(({ start }) => start === offset)
    .flatMap(({ code, length = 0 }) =>
      service.getCodeFixesAtPosition(path, offset, offset + length, [code], formatting, preferences),
    )
    .filter(isUsable)
    .sort((a, b) => rankOf(a) - rankOf(b));
  const ownImports = actions.filter(({ fixName }) => fixName === "import");
  const all = [
    ...ownImports.map(toFix),
    ...libraryImports(program, file, offset),
    ...actions.slice(ownImports.length).map(toFix),
    ...unusedDirective(file, files.find(({ name }) => name === file)!.text, offset),
  ];
  return all.filter((fix, index) => all.findIndex(({ title }) => title === fix.title) === index);
}

function isUsable({ fixName, description, changes, commands }: ts.CodeFixAction): boolean {
  // The compiler would import a package's name from the file that declares it, which no program can reach.
  if (fixName === "import" && !description.includes('"./')) return false;
  const editsOwnFiles = changes.every(({ fileName, isNewFile }) => !isNewFile && fileName.startsWith(sourcePath("")));
  return changes.length > 0 && editsOwnFiles && !commands?.length && fixName !== "disableJsDiagnostics";
}

function toFix({ description, changes }: ts.CodeFixAction): Fix {
  // The compiler writes "./query.ts" because this site allows it. Most projects do not.
  const portable = (text: string): string =>
    description.startsWith("Add import") ? text.replace(/(\.[cm]?)ts"/, '$1js"') : text;
  const edits = changes.flatMap(({ fileName, textChanges }) =>
    textChanges.map(({ span: { start, length }, newText }) => ({
      file: fileName.slice(sourcePath("").length),
      start,
      end: start + length,
      text: portable(newText),
    })),
  );
  return { title: portable(description), edits };
}

/** The compiler is never shown a `@ts-expect-error`, so it has no fix for one that is no longer needed. */
function unusedDirective(file: string, text: string, offset: number): Fix[] {
  return findDeclarations(text)
    .filter(({ kind, start }) => kind === "ts-expect-error" && start === offset)
    .map(({ end }) => ({
      title: "Remove the comment",
      edits: [{ file, start: text.lastIndexOf("\n", offset) + 1, end: Math.min(end + 1, text.length), text: "" }],
    }));
}
