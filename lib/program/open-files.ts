import { decodeText } from "./decode-text";
import { fileNameProblem } from "./file-name";
import { type Files, findImported, isPython, sizeProblem, type SourceFile } from "./files";
import { importSpecifiers } from "./imports";
import { limits } from "./limits";
import { importedModules } from "./python-imports";
import { splitFiles } from "./split-files";

/** Makes a program of files from the reader's disk, or throws an error that says why it cannot. */
export async function readChosenFiles(chosen: readonly File[]): Promise<Files> {
  const files: SourceFile[] = [];
  for (const file of chosen) {
    // Names such as "query (1).ts" are what browsers give to downloads.
    const name = file.name
      .replace(/[^\p{L}\p{N}_.-]+/gu, "-")
      .replace(/^[.-]+|-+(?=\.)/g, "")
      .replace(/\.\w+$/, (extension) => extension.toLowerCase());
    const badName = fileNameProblem(
      name,
      files.map((other) => other.name),
    );
    if (badName) throw new Error(`${file.name} was not opened. ${badName}`);
    // UTF-16 takes two bytes for most characters, so only a file past twice the limit is surely too big.
    if (file.size > 2 * limits.sourceBytes + 2) {
      throw new Error(
        `${file.name} was not opened. It is ${Math.ceil(file.size / 1000)} KB, and the limit is ${limits.sourceBytes / 1000} KB.`,
      );
    }
    files.push({ name, text: decodeText(new Uint8Array(await file.arrayBuffer()), file.name) });
    const tooBig = sizeProblem(files);
    if (tooBig) throw new Error(`Nothing was opened. ${tooBig}`);
  }
  if (files.length === 1) return splitFiles(files[0]!.text) ?? files;
  const isImported = ({ name }: SourceFile): boolean =>
    files.some(({ text }) =>
      isPython(name)
        ? name.endsWith(".pyi") || importedModules(text).includes(name.slice(0, -".py".length))
        : importSpecifiers(text).some((specifier) => findImported(files, specifier)?.name === name),
    );
  return files.toSorted((a, b) => Number(isImported(a)) - Number(isImported(b)));
}
