import lzString from "lz-string";
import { type Files, languageNameOf } from "../../program/files";
import { fingerprint } from "../../program/fingerprint";
import { pack } from "./pack";

export const linkVersion = 1;

/** The fragment for /playground/. A program past the limits gives a link that is refused: ask `sizeProblem` first. */
export function encodeShareUrl(files: Files): string {
  const [first] = files;
  const form = languageNameOf(files) === "python" ? "python" : "code";
  if (first && files.length === 1) return `#${form}/${lzString.compressToEncodedURIComponent(first.text)}`;
  const packed = pack(files);
  return `#files/${linkVersion}/${fingerprint(packed)}/${lzString.compressToEncodedURIComponent(packed)}`;
}

/** Takes the fragment of a one-file program, which the two playgrounds write alike. */
export function typescriptPlaygroundUrl(fragment: string): string {
  // 9 is ES2022: the Playground reads its options as numbers.
  return `https://www.typescriptlang.org/play?target=9${fragment}`;
}
