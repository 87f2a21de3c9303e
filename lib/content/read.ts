import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { parse as parseYaml, YAMLParseError } from "yaml";
import type { z } from "zod";
import { decodeText } from "../text/decode";
import { ContentError } from "./failure";

/** The one place where content is read, so that every file may be saved in any of the usual ways. */
export function readText(file: string): string {
  if (!existsSync(file)) throw new ContentError(file, 1, "This file is missing.");
  try {
    return decodeText(readFileSync(file), path.basename(file));
  } catch (error) {
    throw new ContentError(file, 1, (error as Error).message);
  }
}

export function readJson<T>(file: string, schema: z.ZodType<T>): T {
  const text = readText(file);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = Number(/position (\d+)/.exec(message)?.[1] ?? 0);
    throw new ContentError(file, lineOf(text, position), `This is not valid JSON: ${message}`);
  }
  return validate(file, text, data, schema);
}

/** Splits off the front matter. Blank lines take its place, so that lines keep their numbers. */
export function readFrontMatter<T>(file: string, schema: z.ZodType<T>): { meta: T; body: string } {
  const text = readText(file);
  const match = /^\s*---[ \t]*\n([^]*?)\n---[ \t]*(?=\n|$)/.exec(text);
  if (!match) throw new ContentError(file, 1, "The file must begin with front matter: a title and a description between --- lines.");
  let data: unknown;
  try {
    data = parseYaml(match[1]!);
  } catch (error) {
    const line = error instanceof YAMLParseError ? (error.linePos?.[0].line ?? 0) + 1 : 1;
    const reason = (error as Error).message.split(" at line")[0];
    throw new ContentError(file, line, `The front matter is not valid YAML (a value with a colon needs quotes): ${reason}`);
  }
  return { meta: validate(file, text, data, schema), body: match[0].replace(/[^\n]/g, "") + text.slice(match[0].length) };
}

function validate<T>(file: string, text: string, data: unknown, schema: z.ZodType<T>): T {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const { path: [key] = [], message } = result.error.issues[0]!;
  const line = key ? lineOf(text, Math.max(text.indexOf(String(key)), 0)) : 1;
  throw new ContentError(file, line, key ? `"${String(key)}": ${message}` : message);
}

export function lineOf(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** The folders in a folder, or its files of one kind, in the order of their numbers. */
export function listNumbered(folder: string, extension?: string): { path: string; slug: string }[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.name.startsWith(".") && (extension ? entry.name.endsWith(extension) : entry.isDirectory()))
    .map(({ name }) => name)
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((name) => ({ path: path.join(folder, name), slug: path.basename(name, extension).replace(/^\d+-/, "") }));
}
