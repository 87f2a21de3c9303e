import { nodePython, nodeTypeScript } from "../../engine/node/languages";
import { nodePythonChecker } from "../../engine/node/python";
import type { Language } from "../../language";
import { type Files, type LanguageName, languageNameOf } from "../../program/files";
import { declares as declaresInPython } from "../../python/syntax/comments";
import type { Analysis, Problem } from "../../report/analysis";
import type { Ending } from "../../report/run";
import { declares } from "../../typescript/analysis/problems";
import { findDeclarations } from "../../typescript/syntax/declarations";

/** A comment which says that the mistake on the next line of code is deliberate. */
export interface Declaration {
  /** The word after the @. */
  kind: string;
  /** An error's code, a rule or an exception. */
  subject: string;
  line: number;
  targetLine: number;
}

/** All that the build knows of a language: how to run it, and how its examples declare their mistakes. */
export interface Dialect {
  language(): Language;
  /** Each file's. */
  declarations(files: Files): Declaration[][];
  declares(declaration: Declaration, problem: Problem): boolean;
  /** What begins a comment. */
  comment: string;
  /** The kinds of declaration, by what they declare. */
  tags: { error: string; warning: string; throw: string };
  /** The name by which a run's ending is declared, if it can be. */
  thrownBy(ending: Ending): string | undefined;
  /** What the checker says under the oldest version of the language that examples may have been written for. */
  analyzeAsOldest?(files: Files): Analysis;
}

const dialects: Record<LanguageName, Dialect> = {
  typescript: {
    language: nodeTypeScript,
    declarations: (files) => files.map(({ text }) => findDeclarations(text)),
    declares,
    comment: "//",
    tags: { error: "ts-expect-error", warning: "warns", throw: "throws" },
    thrownBy: (ending) =>
      ending.how === "threw" ? ending.name : ending.how === "unsettled" ? "UnsettledAwait" : undefined,
  },
  python: {
    language: nodePython,
    declarations: (files) => nodePythonChecker().declarations(files),
    declares: declaresInPython,
    comment: "#",
    tags: { error: "error", warning: "warns", throw: "raises" },
    thrownBy: (ending) =>
      ending.how === "threw" ? ending.name : ending.how === "not-built" ? ending.message.split(":")[0] : undefined,
    analyzeAsOldest: (files) => nodePythonChecker("3.11").analyze(files),
  },
};

export function dialectOf(files: Files): Dialect {
  return dialects[languageNameOf(files)];
}
