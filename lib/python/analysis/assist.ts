import type { Completion, Described, Hover, SignatureHelp } from "../../report/assist";
import type { OpenProgram } from "../pyright/pyright";
import type { Position } from "../pyright/types";
import type { Source } from "../syntax/source";

// What the editor asks about one position in a file.

/** By the language server protocol's numbers. */
const completionKinds: Record<number, string> = {
  2: "method",
  3: "function",
  7: "class",
  9: "module",
  10: "property",
  13: "enum",
  14: "keyword",
  20: "property",
};

function placeOf({ sources }: OpenProgram, file: string, offset: number): [Source, Position] {
  const source = sources.find(({ name }) => name === file) ?? sources[0]!;
  return [source, source.positionAt(offset)];
}

/** The editor shows documentation as text, so Pyright's escapes are undone. */
function plain(markdown = ""): string {
  return markdown
    .replace(/\\([^\w\s]|_)/g, "$1")
    .replaceAll("&nbsp;", " ")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">");
}

function described(markdown: string): Described {
  const [, code = "", documentation = markdown] = /^```python\n(.*?)\n```\s*(?:---\s*)?(.*)$/s.exec(markdown) ?? [];
  return { code, documentation: plain(documentation) };
}

export function hover(program: OpenProgram, file: string, offset: number): Hover | undefined {
  const [source, position] = placeOf(program, file, offset);
  const found = program.hover(source, position);
  if (!found?.contents.value) return;
  const { start, end } = source.spanOfStretch(found.range);
  return { ...described(found.contents.value), start, end };
}

export function completions(program: OpenProgram, file: string, offset: number): Completion[] {
  const [source, position] = placeOf(program, file, offset);
  return program.completions(source, position).map(({ label, kind = 0, sortText = label, textEdit }) => {
    const span = textEdit?.newText === label ? source.spanOfStretch(textEdit.range) : undefined;
    const replaces = span && { start: span.start, end: span.end };
    return { name: label, kind: completionKinds[kind] ?? "variable", sortText, replaces };
  });
}

export function completionDetails(
  program: OpenProgram,
  file: string,
  offset: number,
  name: string,
): Described | undefined {
  const item = program.completions(...placeOf(program, file, offset), name).find(({ label }) => label === name);
  return item?.documentation && described(item.documentation.value);
}

export function signatureHelp(program: OpenProgram, file: string, offset: number): SignatureHelp | undefined {
  const help = program.signatures(...placeOf(program, file, offset));
  if (!help) return;
  const signatures = help.signatures.map(({ label, documentation, parameters = [] }) => ({
    code: label,
    documentation: plain(documentation?.value),
    parameters: parameters.map((parameter) => parameter.label),
  }));
  return { signatures, activeSignature: help.activeSignature ?? 0, activeParameter: help.activeParameter ?? 0 };
}
