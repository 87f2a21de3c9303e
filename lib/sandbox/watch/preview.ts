import type { FieldState } from "../../report/trace";
import { isObject, isWorded, type Reader, type Reading } from "./reading";
import { clip, clipMiddle, longestText } from "./texts";

export const mostEntries = 6;
const longestPreview = 240;
const longestDescription = 600;
const mostStateFields = 12;
const deepestStateField = 3;

/** Where readings come from: a look, or the objects as they are now. */
export interface Source {
  read(value: unknown): Reading | undefined;
  text(primitive: unknown): string;
}

export function liveSource(reader: Reader): Source {
  return { read: (value) => (isObject(value) ? reader.read(value, mostEntries) : undefined), text: reader.text };
}

/** A short, single-line picture of any value. */
export function preview(source: Source, value: unknown, depth = 2): string {
  if (typeof value === "string") return source.text(clip(value));
  if (!isObject(value)) return clip(source.text(value));
  const reading = source.read(value);
  if (!reading) return "…";
  const { kind, classes, isLiteral, fields, entries, text, marks } = reading;
  if (text !== undefined) return clip(text, 2 * longestText);

  const prefix = isLiteral ? "" : classes[0] + (marks ? "" : " ");
  const { open, close } = marks ?? (kind === "list" ? { open: "[", close: "]" } : { open: "{", close: "}" });
  const enclose = (texts: string[]): string => prefix + open + clip(texts.join(", "), longestPreview) + close;
  const inner = (name: string): string =>
    isWorded(reading, name) ? clip(String(fields.get(name))) : preview(source, fields.get(name), depth - 1);
  if (entries) {
    const shown = entries.values.slice(0, depth > 0 ? mostEntries : 0);
    const texts = shown.map((_, index) => entryText(source, reading, index, depth - 1));
    const rest = entries.size - shown.length;
    if (rest > 0) texts.push(shown.length > 0 ? `… ${rest} more` : `…${rest}`);
    return enclose(texts);
  }
  if (kind === "described" && fields.size === 1 && !reading.added?.size) return prefix + inner([...fields.keys()][0]!);
  const listed = listedFields(reading);
  const texts = listed
    .slice(0, depth > 0 ? mostEntries : 0)
    .map(([name]) => clip(name, 30) + (marks?.pair ?? ": ") + inner(name));
  const hasOnlyMethods = listed.length === 0 && Boolean(reading.methods?.size);
  if (texts.length < listed.length || reading.isCut || reading.hidden || hasOnlyMethods) texts.push("…");
  return enclose(texts);
}

function entryText(source: Source, { entries, marks }: Reading, index: number, depth: number): string {
  const key = entries!.keys ? preview(source, entries!.keys[index], 0) + (marks?.pair ?? " => ") : "";
  return key + preview(source, entries!.values[index], depth);
}

/** An entry in as much detail as fits in about a line. */
export function briefEntry(source: Source, reading: Reading, index: number): string {
  const text = entryText(source, reading, index, 2);
  return text.length > longestText ? entryText(source, reading, index, 1) : text;
}

export function entryPath(source: Source, path: string, { entries }: Reading, index: number): string {
  return `${path}[${entries!.keys ? preview(source, entries!.keys[index], 1) : index}]`;
}

export function fieldPath(path: string, name: string): string {
  return path ? `${path}.${clip(name, 60)}` : clip(name, 60) || '""';
}

export function listedFields({ fields, repeats }: Reading): [string, unknown][] {
  return [...fields].filter(([name]) => !repeats?.has(name));
}

/** An object's fields for its box in the picture. Nested plain objects become dotted paths. */
export function stateOf(source: Source, object: object): FieldState[] {
  const state: FieldState[] = [];
  const opened = new Set<unknown>([object]);

  function addFields(reading: Reading, prefix: string, depth: number): void {
    for (const [name, value] of listedFields(reading)) {
      if (state.length >= mostStateFields) return;
      const path = fieldPath(prefix, name);
      const inner = source.read(value);
      const opens = inner?.kind === "object" && inner.isLiteral && inner.fields.size > 0 && depth < deepestStateField;
      if (opens && !opened.has(value)) {
        opened.add(value);
        addFields(inner, path, depth + 1);
      } else if (isWorded(reading, name)) state.push({ path, text: clipMiddle(String(value), longestDescription) });
      else state.push({ path, text: value === object ? "(itself)" : preview(source, value, inner?.entries ? 2 : 1) });
    }
  }

  const reading = source.read(object);
  if (reading?.kind === "text") state.push({ path: "value", text: preview(source, object) });
  if (reading?.entries) state.push({ path: "entries", text: preview(source, object) });
  if (reading) addFields(reading, "", 1);
  return state;
}
