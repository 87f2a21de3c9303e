import ts from "typescript";
import { type Package, packageOf } from "../../libraries/packages";
import type { Files } from "../../program/files";
import type { ProgramOptions } from "../../report/analysis";
import { usesLegacyDecorators } from "../syntax/decorators";

export const libFolder = "/lib";
export const workerLibs = ["lib.esnext.d.ts", "lib.webworker.d.ts", "lib.webworker.iterable.d.ts"];
export const pageLibs = ["lib.esnext.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts", "lib.dom.asynciterable.d.ts"];

const defaults: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  checkJs: true,
  noUncheckedSideEffectImports: true,
  // The docs of Moment and Day.js call both a default import and a namespace import, and this pair allows either.
  esModuleInterop: false,
  allowSyntheticDefaultImports: true,
};

/** What no comment can change. */
const fixed: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowImportingTsExtensions: true,
  allowJs: true,
  alwaysStrict: true,
  libReplacement: false,
  noEmit: true,
  noErrorTruncation: true,
  skipLibCheck: true,
  types: [],
};

interface OptionDeclaration {
  name: string;
  type: unknown;
  affectsSemanticDiagnostics?: boolean;
}

/** The switches that change what the checker says. The compiler's list of its options is not public. */
const settable = (ts as unknown as { optionDeclarations: OptionDeclaration[] }).optionDeclarations
  .filter(
    ({ name, type, affectsSemanticDiagnostics }) =>
      type === "boolean" && affectsSemanticDiagnostics && !(name in fixed),
  )
  .map(({ name }) => name)
  .concat("strict", "target");

/** A comment that sets a compiler option, as Twoslash writes them: `// @strict: false`. */
export interface Directive {
  name: string;
  value: boolean | string;
  start: number;
  end: number;
  /** Why the compiler refuses the value. */
  error?: ts.Diagnostic;
}

export function findDirectives(text: string): Directive[] {
  return [...text.matchAll(/^[ \t]*\/\/[ \t]*@(\w+)(?::[ \t]*(.*?))?[ \t]*$/gm)].flatMap((match) => {
    const name = settable.find((option) => option.toLowerCase() === match[1]!.toLowerCase());
    if (!name) return [];
    const written = match[2]?.toLowerCase() || "true";
    const value = written === "true" || (written !== "false" && written);
    const [error] = ts.convertCompilerOptionsFromJson({ [name]: value }, "/").errors;
    return { name, value, start: match.index, end: match.index + match[0].length, error };
  });
}

/** What a program's comments and decorators ask for. The checker and the bundler both follow it. */
export function programOptions(files: Files, packages: readonly Package[]): ProgramOptions {
  const directives = files.flatMap(({ text }) => findDirectives(text)).filter(({ error }) => !error);
  const options: ProgramOptions = Object.fromEntries(directives.map(({ name, value }) => [name, value]));
  const isLacking = (specifier: string): boolean => !packageOf(packages, specifier);
  if (!("experimentalDecorators" in options) && usesLegacyDecorators(files, isLacking))
    options.experimentalDecorators = true;
  // A field that is defined would hide the accessor that a legacy decorator puts on the prototype.
  if (options.experimentalDecorators || /^es([356]|201\d|202[01])$/.test(String(options.target)))
    options.useDefineForClassFields ??= false;
  return options;
}

export function compilerOptions(options: ProgramOptions, usesPage = false): ts.CompilerOptions {
  const chosen = ts.convertCompilerOptionsFromJson(options, "/").options;
  return { ...defaults, ...chosen, ...fixed, lib: usesPage ? pageLibs : workerLibs };
}
