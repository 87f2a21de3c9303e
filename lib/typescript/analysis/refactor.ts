import ts from "typescript";
import type { TextEdit } from "../../program/edits";
import type { Span } from "../../program/location";
import type { Definition, Mentions } from "../../report/assist";
import { isReaderFile, type OpenProgram, sourcePath } from "./workspace";

// What the playground's editor asks in order to move about a program and change it.

export const formatting: ts.FormatCodeSettings = {
  ...ts.getDefaultFormatCodeSettings("\n"),
  indentSize: 2,
  tabSize: 2,
  insertSpaceAfterOpeningAndBeforeClosingEmptyBraces: false,
};

function spanIn(source: ts.SourceFile, { start, length }: ts.TextSpan): Span {
  const file = isReaderFile(source)
    ? source.fileName.slice(sourcePath("").length)
    : source.fileName.replace(/^\/(node_modules|lib)\//, "");
  return { file, line: source.getLineAndCharacterOfPosition(start).line + 1, start, end: start + length };
}

export function definition({ service }: OpenProgram, file: string, offset: number): Definition | undefined {
  const [found] = service.getDefinitionAtPosition(sourcePath(file), offset) ?? [];
  const source = found && service.getProgram()!.getSourceFile(found.fileName);
  return source && { ...spanIn(source, found.textSpan), text: isReaderFile(source) ? undefined : source.text };
}

export function mentions({ service }: OpenProgram, file: string, offset: number): Mentions {
  const preferences = { providePrefixAndSuffixTextForRename: true, allowRenameOfImportPath: false };
  const info = service.getRenameInfo(sourcePath(file), offset, preferences);
  if (!info.canRename) return { refusal: info.localizedErrorMessage };
  const found = (service.findRenameLocations(sourcePath(file), offset, false, false, preferences) ?? []).map(
    (location) => ({ ...location, source: service.getProgram()!.getSourceFile(location.fileName)! }),
  );
  if (!found.every(({ source }) => isReaderFile(source))) return { refusal: "A library declares this name too." };
  return {
    mentions: found.map(({ source, textSpan, prefixText, suffixText }) => ({
      ...spanIn(source, textSpan),
      before: prefixText,
      after: suffixText,
    })),
  };
}

export function format({ service, files }: OpenProgram, file: string): TextEdit[] {
  const text = files.find(({ name }) => name === file)?.text ?? "";
  let edits = service
    .getFormattingEditsForDocument(sourcePath(file), formatting)
    .map(({ span, newText }) => ({ file, start: span.start, end: span.start + span.length, text: newText }));
  // A `^?` points at a column, so it follows the character above it.
  for (const { index, 1: above = "", 2: lead = "" } of text.matchAll(/^(.*\n)([ \t]*\/\/[ \t]*)\^\?/gm)) {
    const start = index + above.length;
    const before = edits.filter((edit) => index <= edit.start && edit.end <= index + lead.length);
    const column = before.reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), lead.length);
    edits = edits.filter((edit) => edit.start < start || edit.start >= start + lead.length);
    edits.push({ file, start, end: start + lead.length, text: "//".padEnd(column) });
  }
  return edits;
}
