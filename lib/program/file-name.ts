import { isPython } from "./files";

const extension = /\.([cm]?[jt]s|pyi?)$/;

/** Says why a file cannot have this name beside the others, if it cannot. */
export function fileNameProblem(name: string, otherNames: readonly string[]): string | undefined {
  if (name.length > 80) return "A file name can have at most 80 characters.";
  if (!extension.test(name) || /\.d\.[cm]?ts$/.test(name))
    return "A file name must end in .ts (and not in .d.ts), .mts, .cts, .js, .mjs, .cjs, .py or .pyi.";
  if (otherNames.some((other) => isPython(other) !== isPython(name)))
    return "The files of a program must be all TypeScript or all Python.";
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*\.\w+$/u.test(name)) {
    return "A file name can hold letters, digits, dots, dashes and underscores, and starts with a letter or digit.";
  }
  if (otherNames.some((other) => other.toLowerCase() === name.toLowerCase())) {
    return `There is already a file named ${name}.`;
  }
}
