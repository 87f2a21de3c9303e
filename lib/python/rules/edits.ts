import type { TextEdit } from "../../program/edits";
import { endOf, is, type Range, statementsOf } from "../pyright/nodes";
import type { Source } from "../syntax/source";
import type { Method } from "./methods";

const typingModules = ["typing", "typing_extensions"];

export function replace(source: Source, range: Range, text: string): TextEdit {
  return { file: source.name, start: range.start, end: endOf(range), text };
}

export function insert(source: Source, start: number, text: string): TextEdit {
  return replace(source, { start, length: 0 }, text);
}

/** Changes the methods' return annotations to `Self`, and imports it into each file that lacks it. */
export function annotateAsSelf(methods: readonly Method[]): TextEdit[] {
  return [...new Set(methods.map(({ source }) => source))].flatMap((source) => {
    const { name, edits } = importSelf(source);
    const annotations = methods.flatMap((method) => (method.source === source && method.node.d.returnAnnotation) || []);
    return [...edits, ...annotations.map((annotation) => replace(source, annotation, name))];
  });
}

function importSelf(source: Source): { name: string; edits: TextEdit[] } {
  const statements = statementsOf(source.tree);
  const imports = statements.filter((node) => is(node, "ImportFrom"));
  const fromTyping = imports.filter(({ d }) => typingModules.includes(source.textOf(d.module)));
  const known = fromTyping.flatMap(({ d }) => d.imports).find(({ d }) => d.name.d.value === "Self");
  if (known) return { name: known.d.alias?.d.value ?? "Self", edits: [] };

  // The file may have a Self of its own, such as a TypeVar.
  const isTaken = source.nodes.some((node) => is(node, "Name") && node.d.value === "Self");
  const hasModule = statements.some((node) => source.textOf(node) === "import typing");
  if (hasModule && (isTaken || fromTyping.length === 0)) return { name: "typing.Self", edits: [] };
  const names = fromTyping[0]?.d.imports ?? [];
  if (!isTaken && names.length > 0) {
    const next = names.find(({ d }) => d.name.d.value > "Self");
    const edit = next ? insert(source, next.start, "Self, ") : insert(source, endOf(names.at(-1)!), ", Self");
    return { name: "Self", edits: [edit] };
  }

  // After the docstring and the imports that open the file, since `from __future__` must come first.
  const opensFile = (index: number): boolean =>
    /^(from|import)\b/.test(source.textOf(statements[index]!)) || (index === 0 && is(statements[0], "StringList"));
  const firstOther = statements.findIndex((_, index) => !opensFile(index));
  const last = statements[firstOther - 1];
  const line = isTaken ? "import typing\n" : "from typing import Self\n";
  const edit = last
    ? insert(source, source.lineStart(source.lineAt(endOf(last)) + 1), is(last, "StringList") ? `\n${line}` : line)
    : insert(source, /^(#.*\n)*/.exec(source.text)![0].length, `${line}\n\n`);
  return { name: isTaken ? "typing.Self" : "Self", edits: [edit] };
}

/** Adds a last statement to a method, after any comment that ends its last line. */
export function appendStatement({ node, source }: Method, text: string): TextEdit {
  const statements = statementsOf(node.d.suite);
  const [first, last] = [statements[0]!, statements.at(-1)!];
  const indent = source.text.slice(source.lineStart(source.lineAt(first.start)), first.start);
  if (is(last, "Pass", "Ellipsis")) return replace(source, last, text);
  const lastLine = source.lineAt(source.endOfCode(last));
  const lineEnd = source.lineStart(lastLine) + /.*/.exec(source.text.slice(source.lineStart(lastLine)))![0].length;
  return indent.trim()
    ? insert(source, source.endOfCode(last), `; ${text}`)
    : insert(source, lineEnd, `\n${indent}${text}`);
}
