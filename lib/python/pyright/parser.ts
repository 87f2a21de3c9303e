import type { SourceFile } from "../../program/files";
import { Source } from "../syntax/source";
import type { Node } from "./nodes";
import type { Token } from "./types";

/** Pyright's loaded modules: all of them, or only the parser's. */
export interface PyrightModules {
  modules: { exports: object }[];
}

export interface Parsed {
  parserOutput: { parseTree: Node };
  tokenizerOutput: { tokens: { count: number; getItemAt(index: number): Token } };
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Undeclared = any;

/** Whatever any of the modules exports, by name. */
export function exportsOf({ modules }: PyrightModules): Record<string, Undeclared> {
  return new Proxy(Object.create(null), {
    get: (found, name) =>
      (found[name] ??= Reflect.get(modules.find(({ exports }) => Object.hasOwn(exports ?? {}, name))!.exports, name)),
  });
}

export function toSource(file: SourceFile, { parserOutput, tokenizerOutput: { tokens } }: Parsed): Source {
  const list = Array.from({ length: tokens.count }, (_, index) => tokens.getItemAt(index));
  return new Source(file, parserOutput.parseTree, list);
}

/** Parsing needs no types, so it is quick even the first time. */
export function createParser(modules: PyrightModules): (file: SourceFile) => Source {
  const api = exportsOf(modules);
  return (file) =>
    toSource(file, new api.Parser().parseSourceFile(file.text, new api.ParseOptions(), new api.DiagnosticSink()));
}
