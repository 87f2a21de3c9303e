import lzString from "lz-string";
import { type Files, isJavaScript, languageNameOf, type SourceFile } from "../../program/files";
import { fingerprint } from "../../program/fingerprint";
import type { ProgramOptions } from "../../report/analysis";
import { pack } from "./pack";

export const linkVersion = 1;

/** The fragment for /playground/. A program past the limits gives a link that is refused: ask `sizeProblem` first. */
export function encodeShareUrl(files: Files): string {
  const [first] = files;
  const form = languageNameOf(files) === "python" ? "python" : "code";
  // The short forms keep no name, so they serve only where the usual one means the same.
  if (first && files.length === 1 && /\.(ts|py)$/.test(first.name))
    return `#${form}/${lzString.compressToEncodedURIComponent(first.text)}`;
  const packed = pack(files);
  return `#files/${linkVersion}/${fingerprint(packed)}/${lzString.compressToEncodedURIComponent(packed)}`;
}

/** The options in which the TypeScript Playground's defaults differ from ours. It reads a choice as a number. */
const ourOptions = {
  target: 99, // ESNext, for its declarations of the newest built-ins
  moduleDetection: 3, // Force
  useDefineForClassFields: true,
  experimentalDecorators: false,
  emitDecoratorMetadata: false,
  noImplicitReturns: false,
  allowUnreachableCode: true,
  declaration: false,
};

/** A link to a one-file program that compiles there as it does here. `options` are those of its type report. */
export function typescriptPlaygroundUrl({ name, text }: SourceFile, options: ProgramOptions = {}): string {
  const switches = Object.entries(options).filter(([, value]) => typeof value === "boolean");
  const all = { ...ourOptions, ...Object.fromEntries(switches), ...(isJavaScript(name) && { filetype: "js" }) };
  const query = Object.entries(all).map((option) => option.join("="));
  // Its older versions know no moduleDetection, and refuse a top-level await in a script.
  const isScript = /\bawait\b/.test(text) && !/^(import|export)\b/m.test(text);
  const payload = lzString.compressToEncodedURIComponent(isScript ? `${text}\nexport {};\n` : text);
  return `https://www.typescriptlang.org/play?${query.join("&")}#code/${payload}`;
}
