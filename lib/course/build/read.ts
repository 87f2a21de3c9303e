import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { parse as parseYaml, YAMLParseError } from "yaml";
import type { z } from "zod";
import { decodeText } from "../../program/decode-text";
import { ContentError } from "./failure";

/** The one place where content is read, so that every file may be saved in any of the usual ways. */
export function readText(file: string): string {
  if (!existsSync(file)) throw new ContentError(file, 1, "This file is missing.");
  if (statSync(file).isDirectory()) throw new ContentError(file, 1, "This is a folder, and a file is needed.");
  const bytes = readFileSync(file);
  try {
    return decodeText(bytes, path.basename(file));
  } catch (error) {
    const lossy = bytes.toString("utf8");
    const line = lineOf(lossy, Math.max(lossy.indexOf("\uFFFD"), 0));
    throw new ContentError(file, line, (error as Error).message);
  }
}

export function readJson<T>(file: string, schema: z.ZodType<T>): T {
  const text = readText(file);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const reason = message.replace(/, (\.\.\.)?"[^]*| in JSON at position.*/, "");
    throw new ContentError(file, lineOfJsonFault(text), `This is not valid JSON: ${reason}`);
  }
  return validate(file, text, data, schema);
}

/** Node gives no position for some faults, so this finds the first line that spoils the text before it. */
function lineOfJsonFault(text: string): number {
  const lines = text.trimEnd().split("\n");
  const index = lines.findIndex((_, last) => {
    const start = `${lines.slice(0, last + 1).join("\n")}\n`;
    try {
      JSON.parse(start);
      return false;
    } catch (error) {
      const { message } = error as Error;
      return !message.startsWith("Unexpected end") && !message.includes(`position ${start.length}`);
    }
  });
  return index < 0 ? lines.length : index + 1;
}

/** Splits off the front matter. Blank lines take its place, so that lines keep their numbers. */
export function readFrontMatter<T>(file: string, schema: z.ZodType<T>): { meta: T; body: string } {
  const text = readText(file);
  const match = /^\s*---[ \t]*\n([^]*?)\n---[ \t]*(?=\n|$)/.exec(text);
  if (!match)
    throw new ContentError(
      file,
      1,
      "The file must begin with front matter: a title and a description between --- lines.",
    );
  let data: unknown;
  try {
    data = parseYaml(match[1]!);
  } catch (error) {
    const line =
      error instanceof YAMLParseError ? (error.linePos?.[0].line ?? 0) + lineOf(text, text.indexOf("---")) : 1;
    const reason = (error as Error).message.split(" at line")[0];
    throw new ContentError(
      file,
      line,
      `The front matter is not valid YAML (a value with a colon needs quotes): ${reason}`,
    );
  }
  return {
    meta: validate(file, match[0], data, schema),
    body: match[0].replace(/[^\n]/g, "") + text.slice(match[0].length),
  };
}

function validate<T>(file: string, text: string, data: unknown, schema: z.ZodType<T>): T {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  // A misspelt key is also a missing one, and the misspelling is what to point at.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0]!;
  const key = issue.code === "unrecognized_keys" ? issue.keys[0] : issue.path[0]?.toString();
  if (key === undefined) throw new ContentError(file, 1, "This needs a title and a description.");
  const index = text
    .split("\n")
    .findIndex((line) => line.includes(`"${key}":`) || line.trimStart().startsWith(`${key}:`));
  const reason =
    issue.code === "unrecognized_keys"
      ? `There is no "${key}" setting. Check its spelling.`
      : key in Object(data)
        ? `"${key}": ${issue.message}`
        : `"${key}" is missing.`;
  throw new ContentError(file, Math.max(index, 0) + 1, reason);
}

export function lineOf(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** The line on which a file first holds this text, or else its first. */
export function lineWith(file: string, part: string): number {
  const text = readText(file);
  return lineOf(text, Math.max(text.indexOf(part), 0));
}

export function byNumber(a: string, b: string): number {
  return a.localeCompare(b, "en", { numeric: true });
}

export function slugOfName(name: string): string {
  return name.replace(/^\d+-/, "");
}

/** The folders in a folder, or its files of one kind, in the order of their numbers. */
export function listNumbered(folder: string, extension?: string): { path: string; slug: string }[] {
  const isFolder = (name: string): boolean => statSync(name, { throwIfNoEntry: false })?.isDirectory() ?? false;
  if (!isFolder(folder)) return [];
  return readdirSync(folder)
    .filter((name) => !/^(\.|node_modules$)/.test(name))
    .filter((name) => (extension ? name.endsWith(extension) : isFolder(path.join(folder, name))))
    .sort(byNumber)
    .map((name) => ({ path: path.join(folder, name), slug: slugOfName(path.basename(name, extension)) }));
}
