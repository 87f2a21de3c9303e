import { normalizeText } from "./decode-text";
import { fileNameProblem } from "./file-name";
import { type Files, importableNames, isPython, sizeProblem } from "./files";
import { retargetImports, specifierFor } from "./imports";

const marker = /^[ \t]*(?:\/\/|#)[ \t]*@filename:[ \t]*(\S.*?)[ \t]*(?:\n|$)/gim;

/**
 * The files that a text's `// @filename:` (or `# @filename:`) comments divide it into, the last of them first, because that one runs.
 * Gives undefined for a text without any, and throws an error that says why when they make no program.
 */
export function splitFiles(whole: string): Files | undefined {
  const [preamble = "", ...rest] = normalizeText(whole).split(marker);
  if (rest.length === 0) return undefined;
  const parts = rest.flatMap((path, i) => (i % 2 === 0 ? { path: resolvePath("", path), text: rest[i + 1]! } : []));
  // Comments above the first file are about the whole program. Twoslash calls any code there index.ts.
  const path = isPython(parts[0]!.path) ? "index.py" : "index.ts";
  if (preamble.replace(/\/\/.*|^#.*|\/\*[^]*?\*\//gm, "").trim()) parts.unshift({ path, text: preamble });
  else parts.at(-1)!.text = preamble.trimStart() + parts.at(-1)!.text;

  // A program here has no folders.
  const baseOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
  const nameOf = (path: string): string =>
    parts.some((other) => other.path !== path && baseOf(other.path) === baseOf(path))
      ? path.replaceAll("/", "-")
      : baseOf(path);
  function retarget(from: string, specifier: string): string {
    const target = `./${resolvePath(from, specifier)}`;
    const paths = [target, `${target}/index`.replace("//", "/")].flatMap(importableNames);
    const found = paths.find((wanted) => parts.some(({ path }) => path === wanted));
    return found ? specifierFor(nameOf(found), specifier) : specifier;
  }
  const files = parts.map(({ path, text }) => ({
    name: nameOf(path),
    text: retargetImports(text, (specifier) => retarget(path, specifier)),
  }));

  const names = files.map(({ name }) => name);
  for (const [index, name] of names.entries()) {
    const problem = fileNameProblem(name, names.slice(0, index));
    if (problem) throw new Error(`The code cannot be split at "// @filename: ${parts[index]!.path}". ${problem}`);
  }
  const tooBig = sizeProblem(files);
  if (tooBig) throw new Error(`The code cannot be split into its files. ${tooBig}`);
  return [files.at(-1)!, ...files.slice(0, -1)];
}

function resolvePath(from: string, relative: string): string {
  const segments = from.split("/").slice(0, -1);
  for (const segment of relative.split(/[\\/]/)) {
    if (segment === "..") segments.pop();
    else if (segment && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}
