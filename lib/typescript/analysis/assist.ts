import ts from "typescript";
import type { Completion, Described, Hover, SignatureHelp } from "../../report/assist";
import { importableCompletions } from "./imports";
import { type OpenProgram, sourcePath } from "./workspace";

// What the editor asks about one position in a file.

const text = ts.displayPartsToString;

export function hover({ service }: OpenProgram, file: string, offset: number): Hover | undefined {
  const info = service.getQuickInfoAtPosition(sourcePath(file), offset, 2_000);
  if (!info) return;
  const { start, length } = info.textSpan;
  return { code: text(info.displayParts), documentation: text(info.documentation), start, end: start + length };
}

export function completions(program: OpenProgram, file: string, offset: number): Completion[] {
  const entries = program.service.getCompletionsAtPosition(sourcePath(file), offset, {})?.entries ?? [];
  const inScope = entries.map(({ name, kind, sortText, replacementSpan: span }) => ({
    name,
    kind,
    sortText,
    replaces: span && { start: span.start, end: span.start + span.length },
  }));
  const taken = new Set(entries.map(({ name }) => name));
  // The globals are offered wherever any name could stand, and so not after a dot.
  if (!taken.has("globalThis")) return inScope;
  return [...inScope, ...importableCompletions(program, file).filter(({ name }) => !taken.has(name))];
}

export function completionDetails(
  { service }: OpenProgram,
  file: string,
  offset: number,
  name: string,
): Described | undefined {
  const details = service.getCompletionEntryDetails(sourcePath(file), offset, name, {}, undefined, {}, undefined);
  return details && { code: text(details.displayParts), documentation: text(details.documentation) };
}

export function signatureHelp({ service }: OpenProgram, file: string, offset: number): SignatureHelp | undefined {
  const help = service.getSignatureHelpItems(sourcePath(file), offset, undefined);
  if (!help) return;
  const signatures = help.items.map((item) => {
    const parameters = item.parameters.map((parameter) => text(parameter.displayParts));
    const code =
      text(item.prefixDisplayParts) + parameters.join(text(item.separatorDisplayParts)) + text(item.suffixDisplayParts);
    return { code, parameters, documentation: text(item.documentation) };
  });
  return { signatures, activeSignature: help.selectedItemIndex, activeParameter: help.argumentIndex };
}
