import {
  classNames,
  type Container,
  fieldsOf,
  findProperty,
  functionName,
  isObject,
  isPlain,
  prototypesOf,
  readContainer,
  unreadGetter,
} from "./reflect";

const longestString = 80;
const mostEntries = 6;

const builtInTexts: [object, (object: object) => string][] = [
  [Date.prototype, (date) => Date.prototype.toISOString.call(date)],
  [URL.prototype, (url) => `URL ${Reflect.get(URL.prototype, "href", url)}`],
  [URLSearchParams.prototype, (params) => `URLSearchParams ${URLSearchParams.prototype.toString.call(params)}`],
  [RegExp.prototype, (pattern) => `/${Reflect.get(RegExp.prototype, "source", pattern)}/`],
  [Error.prototype, (error) => `${textField(error, "name")}: ${textField(error, "message")}`],
  [Promise.prototype, () => "Promise"],
];

/** A short, single-line picture of any value, made without running any of the program's code. */
export function preview(value: unknown, depth = 2): string {
  if (value === unreadGetter) return "(getter)";
  if (typeof value === "string") return JSON.stringify(clip(value, longestString));
  if (typeof value === "bigint") return `${clip(String(value), longestString)}n`;
  if (!isObject(value)) return Object.is(value, -0) ? "-0" : String(value);
  if (typeof value === "function") return `ƒ ${functionName(value)}`.trim();

  const builtIn = builtInText(value);
  if (builtIn !== undefined) return builtIn;
  const container = readContainer(value, depth > 0 ? mostEntries : 0);
  if (container) return containerText(container, entryTexts(container, depth - 1));
  const { fields, complete } = fieldsOf(value, mostEntries);
  const shown = depth > 0 ? fields.map(([name, field]) => `${clip(name, 30)}: ${preview(field, depth - 1)}`) : [];
  if (!complete || shown.length < fields.length) shown.push("…");
  return `${isPlain(value) ? "" : `${classNames(value)[0]} `}{${shown.join(", ")}}`;
}

/** The text of a built-in that keeps its state out of reach of fields, such as a Date. */
export function builtInText(object: object): string | undefined {
  const prototypes = prototypesOf(object);
  try {
    const text = builtInTexts.find(([prototype]) => prototypes.includes(prototype))?.[1](object);
    return text && clip(text, 2 * longestString);
  } catch {
    return undefined;
  }
}

export function entryTexts({ kind, entries }: Container, depth: number): string[] {
  return entries.map(([key, value]) => (kind === "Map" ? `${preview(key, 0)} => ` : "") + preview(value, depth));
}

export function containerText({ kind, size }: Container, entries: readonly string[]): string {
  const shown = entries.slice(0, mostEntries);
  if (size > shown.length) shown.push(shown.length > 0 ? `… ${size - shown.length} more` : `…${size}`);
  return kind === "array" ? `[${shown.join(", ")}]` : `${kind} {${shown.join(", ")}}`;
}

function textField(object: object, key: string): string {
  const value: unknown = findProperty(object, key)?.value;
  return typeof value === "string" ? value : classNames(object)[0]!;
}

function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
