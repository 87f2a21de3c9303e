import { limits } from "./limits";

export interface SourceFile {
  name: string;
  text: string;
}

/** The files of one program. The first is the one that runs. */
export type Files = readonly SourceFile[];

export type LanguageName = "typescript" | "python";

export const languageTitles: Record<LanguageName, string> = { typescript: "TypeScript", python: "Python" };

export function isJavaScript(name: string): boolean {
  return /\.[cm]?js$/.test(name);
}

/** A module, or the stub that gives one its types. */
export function isPython(name: string): boolean {
  return /\.pyi?$/.test(name);
}

/** The file that runs decides the language of the whole program. */
export function languageNameOf(files: readonly { name: string }[]): LanguageName {
  return isPython(files[0]?.name ?? "") ? "python" : "typescript";
}

export function sameFiles(a: Files, b: Files): boolean {
  return a.length === b.length && a.every((file, i) => file.name === b[i]?.name && file.text === b[i].text);
}

/** Says which limit a program is past, if any. */
export function sizeProblem(files: Files): string | undefined {
  if (files.length > limits.files) {
    return `This program has ${files.length} files, and the limit is ${limits.files} files.`;
  }
  const encoder = new TextEncoder();
  const bytes = files.reduce((sum, file) => sum + encoder.encode(file.text).length, 0);
  if (bytes > limits.sourceBytes) {
    return `This program is ${Math.ceil(bytes / 1000)} KB, and the limit is ${limits.sourceBytes / 1000} KB.`;
  }
}

/** The files that `./name`, `./name.js` and the like can stand for, in the order that TypeScript tries them. */
export function importableNames(specifier: string): string[] {
  const [, stem, kind = ""] = /^\.\/(.*?)(?:\.([cm]?)[jt]s)?$/.exec(specifier) ?? [];
  return stem === undefined ? [] : [`${stem}.${kind}ts`, `${stem}.${kind}js`];
}

/** The TypeScript file that a relative import stands for. */
export function importedFileName(specifier: string): string | undefined {
  return importableNames(specifier)[0];
}

export function findImported(files: Files, specifier: string): SourceFile | undefined {
  return importableNames(specifier).flatMap((wanted) => files.filter(({ name }) => name === wanted))[0];
}

export function lackingFileMessage(specifier: string, files: Files): string {
  return `Cannot import "${specifier}". The files here are ${files.map(({ name }) => `./${name}`).join(", ")}.`;
}
