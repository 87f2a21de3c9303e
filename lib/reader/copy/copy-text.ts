import { applyEdits, type TextEdit } from "../../program/edits";
import { type Files, languageNameOf, type SourceFile } from "../../program/files";
import { importSpecifiers } from "../../program/imports";
import { findLabels } from "../../program/labels";
import { importedModules } from "../../program/python-imports";
import type { CopyPlan } from "../../report/copy-plan";
import type { TypeReport } from "../../report/report";
import { mendedLabels } from "./mended-labels";

export interface Copied {
  text: string;
  /** What the reader should know about it, as sentences. */
  notes: string[];
}

/** A program as it stands. `types` is given only if it is about these very files. */
export interface CopySource {
  files: Files;
  original: Files;
  types: Pick<TypeReport, "copyPlan" | "problems" | "options"> | undefined;
}

/** One file's text, less the labels that mean something only on this site. */
export function copyFile(file: SourceFile, source: CopySource): string {
  return applyEdits([file], labelCuts(file, source))[0]!.text;
}

/** The whole program as one text, which runs in an empty project. */
export function copyProgram(source: CopySource): Copied {
  const { files, types } = source;
  const isPython = languageNameOf(files) === "python";
  const comment = isPython ? "#" : "//";
  const needs = isPython ? pythonNeeds(files) : typescriptNeeds(types);
  const references = types?.copyPlan?.libs.map((lib) => `/// <reference lib="${lib}" />\n`) ?? [];
  const header = [...needs.map((need) => `${comment} ${need}\n`), ...references].join("");
  const withHeader = (text: string): string => text.replace(/^(#!.*\n)?/, (shebang) => shebang + header);
  const importsOthers = isPython || importSpecifiers(files[0]!.text).some((specifier) => specifier.startsWith("."));
  if (files.length === 1 || !importsOthers) return { text: withHeader(copyFile(files[0]!, source)), notes: needs };

  const joining = joiningOf(isPython, types?.copyPlan);
  if ("refusal" in joining) {
    // The last part is the one that runs.
    const parts = [...files.slice(1), files[0]!].map(
      (file) => `${comment} @filename: ${file.name}\n${copyFile(file, source).replace(/\n?$/, "\n")}`,
    );
    const note = `The files cannot be joined: ${joining.refusal}. Each is under a ${comment} @filename: comment.`;
    return { text: header + parts.join(""), notes: [note, ...needs] };
  }

  const { head, order, edits } = joining;
  const isCut = ({ file, start }: TextEdit): boolean =>
    edits.some((edit) => edit.file === file && edit.start <= start && start < edit.end);
  const labels = files.flatMap((file) => labelCuts(file, source)).filter((cut) => !isCut(cut));
  const edited = applyEdits(files, [...edits, ...labels]);
  const parts = order.map((name) => {
    const text = `${edited
      .find((file) => file.name === name)!
      .text.replace(/^\s*\n/, "")
      .trimEnd()}\n`;
    // Without semicolons, a file that starts with a bracket would carry on the last line of the one before.
    const guarded = text.replace(/^((?:\s|\/\/.*\n)*)(?=[([`])/, "$1;");
    return order.length > 1 ? `// ---- ${name} ----\n\n${guarded}` : text;
  });
  const joined = order.length > 1 ? [`Its ${order.length} files are joined into one.`] : [];
  return { text: withHeader([head, ...parts].filter(Boolean).join("\n")), notes: [...joined, ...needs] };
}

function joiningOf(isPython: boolean, plan: CopyPlan | undefined): NonNullable<CopyPlan["joining"]> {
  if (isPython) return { refusal: "each Python file is a module of its own" };
  return plan?.joining ?? { refusal: "their types could not be checked" };
}

/** A `@ts-expect-error` is the compiler's own, and stays for as long as its error does. */
function labelCuts(file: SourceFile, { original, types }: CopySource): TextEdit[] {
  const mended = mendedLabels(file, original, { problems: types?.problems });
  return findLabels(file, original)
    .filter(({ kind, start }) => kind !== "ts-expect-error" || mended.some((label) => label.start === start))
    .map(({ start, end }) => ({ file: file.name, start, end: end + 1, text: "" }));
}

function typescriptNeeds(types: CopySource["types"]): string[] {
  const { install = [], libs = [] } = types?.copyPlan ?? {};
  const options = Object.entries(types?.options ?? {}).map(([name, value]) => `"${name}": ${JSON.stringify(value)}`);
  return [
    ...(install.length > 0 ? [`Install first: npm install ${install.join(" ")}`] : []),
    ...(libs.length > 0 ? ["It uses new built-ins, which an older Node or browser may lack."] : []),
    ...(options.length > 0 ? [`Set in tsconfig.json: ${options.join(", ")}`] : []),
  ];
}

function pythonNeeds(files: Files): string[] {
  const isNeeded = files.some(({ text }) => importedModules(text).includes("typing_extensions"));
  return isNeeded ? ["Install first: pip install typing_extensions"] : [];
}
