import path from "node:path";
import ts from "typescript";
import { findingsIn, rules } from "..";
import { readFacts } from "../../../libraries/node/read-facts";
import type { Finding, RuleEdit } from "../rule";

/** Source text by file name. */
export type Sources = Record<string, string>;

export interface Reported extends Finding {
  rule: string;
  /** `file.ts:12` */
  place: string;
}

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.esnext.d.ts", "lib.webworker.d.ts", "lib.webworker.iterable.d.ts"],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  esModuleInterop: true,
  types: [],
  noEmit: true,
};

const disk = ts.createCompilerHost(options, true);
const parsedLibraries = new Map<string, ts.SourceFile | undefined>();

/** Imports are resolved from `near`. Nothing is written there. */
export function compile(sources: Sources, near = import.meta.dirname): { findings: Reported[]; errors(): string[] } {
  const folder = path.join(near, "sources").replaceAll("\\", "/");
  const texts = new Map(Object.entries(sources).map(([name, text]) => [`${folder}/${name}`, text]));
  const program = ts.createProgram([...texts.keys()], options, {
    ...disk,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    directoryExists: (name) => name === folder || ts.sys.directoryExists(name),
    getSourceFile(name, version) {
      const text = texts.get(name);
      if (text !== undefined) return ts.createSourceFile(name, text, version, true);
      if (!parsedLibraries.has(name)) parsedLibraries.set(name, disk.getSourceFile(name, version));
      return parsedLibraries.get(name);
    },
  });
  const isReaderFile = (file: ts.SourceFile): boolean => texts.has(file.fileName);
  const files = program.getSourceFiles().filter(isReaderFile);
  const context = { program, checker: program.getTypeChecker(), isReaderFile, facts: readFacts() };
  const findings = files
    .flatMap((file) =>
      rules.flatMap((rule) => findingsIn(file, rule, context).map((finding) => ({ ...finding, rule: rule.name }))),
    )
    .map((finding) => ({ ...finding, place: placeOf(finding.node) }));

  const errors = (): string[] =>
    files
      .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
      .map(({ code, messageText }) => `TS${code} ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
  return { findings, errors };
}

function placeOf(node: ts.Node): string {
  const file = node.getSourceFile();
  return `${path.basename(file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

export function applyEdits(sources: Sources, edits: RuleEdit[]): Sources {
  const edited = { ...sources };
  for (const { file, start, end, text } of edits.toSorted((a, b) => b.start - a.start)) {
    const name = path.basename(file.fileName);
    const before = edited[name] ?? "";
    edited[name] = before.slice(0, start) + text + before.slice(end);
  }
  return edited;
}
