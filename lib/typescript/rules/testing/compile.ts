import path from "node:path";
import ts from "typescript";
import { rules } from "..";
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
  types: [],
  noEmit: true,
};

// Inside the repository, so that imports find its node_modules. Nothing is written there.
const folder = path.join(import.meta.dirname, "sources").replaceAll("\\", "/");
const disk = ts.createCompilerHost(options, true);
const parsedLibraries = new Map<string, ts.SourceFile | undefined>();

export function compile(sources: Sources, { listFiles = true } = {}): { findings: Reported[]; errors(): string[] } {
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
  const context = { checker: program.getTypeChecker(), isReaderFile, readerFiles: listFiles ? files : undefined };

  const findings: Reported[] = [];
  const visit = (node: ts.Node): void => {
    for (const rule of rules) {
      const finding = rule.check(node, context);
      if (finding) findings.push({ ...finding, rule: rule.name, place: placeOf(finding.node) });
    }
    ts.forEachChild(node, visit);
  };
  files.forEach(visit);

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
