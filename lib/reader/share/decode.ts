import lzString from "lz-string";
import { fileNameProblem } from "../../program/file-name";
import { sizeProblem, type Files } from "../../program/files";
import { limits } from "../../program/limits";
import { fingerprint } from "../../program/fingerprint";
import { splitFiles } from "../../program/split-files";
import { decompress } from "./decompress";
import { linkVersion } from "./encode";
import { maxHeaderLength, unpack } from "./pack";

export type SharedProgram = { files: Files; notice?: string } | { problem: string };

const problems = {
  cut: "This link is damaged: it seems to have been cut short. Ask for it again, and copy all of it.",
  damaged: "This link is damaged, so its code cannot be read. Ask for it again, and copy all of it.",
  newer: "This link was made by a newer version of this site. Reload the page and try again.",
  "too-long": `This link is too large to open: the limit for a program is ${limits.sourceBytes / 1000} KB.`,
};

/**
 * Gives `undefined` for a fragment that is no program link, such as a heading's. `query` is where the TypeScript
 * Playground says that a program is JavaScript.
 */
export function decodeShareUrl(hash: string, query = ""): SharedProgram | undefined {
  const decoded = decodeFragment(hash, /[?&](filetype=js|useJavaScript=true)\b/.test(query) ? "main.js" : "main.ts");
  const problem = decoded && "files" in decoded ? programProblem(decoded.files) : undefined;
  return problem ? { problem: `This link cannot be opened. ${problem}` } : decoded;
}

function decodeFragment(hash: string, name: string): SharedProgram | undefined {
  if (hash.startsWith("#src=")) return split(decodeSource(hash.slice("#src=".length), name));
  const [form, ...parts] = unescapeFragment(hash).split("/");
  if (parts.length === 0) return undefined;
  if (form === "code") return split(decodeCode(parts.join("/"), name));
  if (form === "python") return decodeCode(parts.join("/"), "main.py");
  if (form === "files") return decodeFiles(parts);
}

/** A program that cannot be split at its `// @filename:` comments still opens, as one file. */
function split(program: SharedProgram): SharedProgram {
  try {
    const files = "files" in program && splitFiles(program.files[0]!.text);
    return files ? { files } : program;
  } catch (error) {
    return { ...program, notice: (error as Error).message };
  }
}

/** The TypeScript Playground's first form: the source, percent-encoded. */
function decodeSource(payload: string, name: string): SharedProgram {
  try {
    return { files: [{ name, text: decodeURIComponent(payload) }] };
  } catch {
    return { problem: problems.damaged };
  }
}

/** Mail and chat programs percent-encode a link, some of them twice, and turn its plus signs into spaces. */
function unescapeFragment(hash: string): string {
  return hash
    .replace(/^#/, "")
    .replace(/%(?:25)?([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replaceAll(" ", "+");
}

function decodeCode(payload: string, name: string): SharedProgram {
  const result = decompress(payload, limits.sourceBytes);
  if ("fault" in result) return { problem: problems[result.fault] };
  // This form has no checksum, but a text compresses in only one way, and many alterations stray from it.
  if (lzString.compressToEncodedURIComponent(result.text) !== payload) return { problem: problems.damaged };
  return { files: [{ name, text: result.text }] };
}

function decodeFiles([version = "", checksum, ...payload]: string[]): SharedProgram {
  if (/^\d+$/.test(version) && Number(version) > linkVersion) return { problem: problems.newer };
  if (payload.length === 0) return { problem: problems.cut };
  if (version !== String(linkVersion)) return { problem: problems.damaged };
  const result = decompress(payload.join("/"), limits.sourceBytes + maxHeaderLength);
  if ("fault" in result) return { problem: problems[result.fault] };
  const files = fingerprint(result.text) === checksum ? unpack(result.text) : undefined;
  return files ? { files } : { problem: problems.damaged };
}

function programProblem(files: Files): string | undefined {
  const names = files.map(({ name }) => name);
  return sizeProblem(files) ?? names.map((name, i) => fileNameProblem(name, names.slice(0, i))).find(Boolean);
}
