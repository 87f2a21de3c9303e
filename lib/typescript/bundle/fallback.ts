import { checksModule, findEntry, type Package } from "../../libraries/packages";
import { type Files, findImported, type SourceFile } from "../../program/files";
import type { ProgramOptions } from "../../report/analysis";
import { requireName } from "../../sandbox/protocol";
import type { Bundle } from "./bundle";
import { compilePlainModule, type Import, type PlainModule } from "./plain-module";

const AsyncFunction = (async () => {}).constructor;

/** An expression for one export of a module, or nothing if only the bundler can give it. */
type ExportOf = (name: string) => string | undefined;

/**
 * Compiles as the bundler would, for the seconds in which only the checker has arrived: the bundler is three times its
 * size. Each imported file becomes a function that returns its exports. It declines whatever the bundler might refuse
 * or treat differently.
 */
export function fallbackBundle(
  files: Files,
  options: ProgramOptions,
  packages: readonly Package[],
): Bundle | undefined {
  if (Object.keys(options).length > 0) return;
  const entries = Object.fromEntries(
    [checksModule, ...packages.flatMap((each) => each.entries)].map((name) => [name, true]),
  );
  /** A file has no module while its own imports are being added, so a cycle is declined. */
  const added = new Map<SourceFile, PlainModule | undefined>();
  const sections: object[] = [];
  const variableOf = (file: SourceFile): string => `$rt$file${files.indexOf(file)}`;
  let code = "";

  function open(specifier: string): ExportOf | undefined {
    if (findEntry(entries, specifier)) return (name) => packageExport(specifier, name);
    const file = findImported(files, specifier);
    const module = file && (added.has(file) ? added.get(file) : add(file));
    return (
      module && ((name) => (module.exports.has(name) ? `${variableOf(file)}[${JSON.stringify(name)}]` : undefined))
    );
  }

  function bind({ specifier, names }: Import): (string | undefined)[] {
    const exportOf = open(specifier);
    if (!exportOf) return [undefined];
    if (names.length === 0) return [`${exportOf("*") ?? ""};`];
    return names.map(([local, name]) => exportOf(name) && `const ${local} = ${exportOf(name)};`);
  }

  function add(file: SourceFile): PlainModule | undefined {
    added.set(file, undefined);
    const module = compilePlainModule(file);
    const bindings = module?.imports.flatMap(bind);
    if (!module || bindings!.includes(undefined)) return;
    const exports = [...module.exports].map(([name, local]) => `${JSON.stringify(name)}: ${local}`);
    const [before, after] =
      file === files[0]
        ? ["{", "}"]
        : [`const ${variableOf(file)} = (() => {`, `return { ${exports.join(", ")} }; })();`];
    code += `${before} ${bindings!.join(" ")}\n`;
    sections.push({ offset: { line: code.split("\n").length - 1, column: 0 }, map: JSON.parse(module.map) });
    code += `${module.code}\n${after}\n`;
    added.set(file, module);
    return module;
  }

  return add(files[0]!) && parses(code) ? { code, map: JSON.stringify({ version: 3, sections }) } : undefined;
}

function packageExport(specifier: string, name: string): string {
  const whole = `${requireName}(${JSON.stringify(specifier)})`;
  if (name === "*") return whole;
  return name === "default" ? `${whole}.__esModule ? ${whole}.default : ${whole}` : `${whole}[${JSON.stringify(name)}]`;
}

/** The function is only parsed, never called. */
function parses(code: string): boolean {
  try {
    AsyncFunction(`"use strict";${code}`);
    return true;
  } catch {
    return false;
  }
}
