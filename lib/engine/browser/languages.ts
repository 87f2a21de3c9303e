import type { Language } from "../../language";
import { type Files, languageNameOf } from "../../program/files";
import { once } from "./assets";
import { typescript } from "./typescript";

const importPython = once("Python", async () => (await import("./python")).python);
let isPythonUsed = false;

function loadPython(): Promise<Language> {
  isPythonUsed = true;
  return importPython();
}

/** Stands in for Python, so that nothing of it is fetched until a reader edits or runs some. */
const python: Language = {
  analyze: async (files) => (await loadPython()).analyze(files),
  compile: async (files, trace) => (await loadPython()).compile(files, trace),
  prepare: async () => (await loadPython()).prepare(),
  load: async (code) => (await loadPython()).load(code),
  listChecks: async (files) => (await loadPython()).listChecks(files),
  assist: {
    // A pointer that merely rests on the code starts no download.
    hover: async (files, file, offset) =>
      isPythonUsed
        ? (await loadPython()).assist.hover(files, file, offset)
        : { code: "# Run or edit this code to see types here.", documentation: "", start: offset, end: offset },
    completions: async (...place) => (await loadPython()).assist.completions(...place),
    completionDetails: async (...place) => (await loadPython()).assist.completionDetails(...place),
    signatureHelp: async (...place) => (await loadPython()).assist.signatureHelp(...place),
  },
};

export function languageOf(files: Files): Language {
  return languageNameOf(files) === "python" ? python : typescript;
}
