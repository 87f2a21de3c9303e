import type { Language } from "../../language";
import { type Files, languageNameOf } from "../../program/files";
import { once } from "./assets";
import { loadCheckerScript, loadSandbox } from "./first-run";

/** Stands in for a language, whose code is fetched when it is first asked something. */
function onDemand(load: () => Promise<Language>): Language {
  return {
    analyze: async (files) => (await load()).analyze(files),
    compile: async (files, trace) => (await load()).compile(files, trace),
    prepare: async () => (await load()).prepare(),
    load: async (code) => (await load()).load(code),
    listChecks: async (files) => (await load()).listChecks(files),
    retry: () =>
      void load().then(
        (language) => language.retry?.(),
        () => {},
      ),
    assist: {
      hover: async (...place) => (await load()).assist.hover(...place),
      completions: async (...place) => (await load()).assist.completions(...place),
      completionDetails: async (...place) => (await load()).assist.completionDetails(...place),
      signatureHelp: async (...place) => (await load()).assist.signatureHelp(...place),
    },
  };
}

const loadTypeScript = once("the compiler", async () => (await import("./typescript")).typescript);
const typescript = onDemand(loadTypeScript);
typescript.prepare = () => Promise.all([loadSandbox(), loadTypeScript()]);
typescript.warmUp = (sample) =>
  Promise.all([loadTypeScript(), loadCheckerScript(), loadSandbox()]).then(
    ([language]) => language.warmUp?.(sample),
    () => {},
  );
typescript.assist.definition = async (...place) => (await loadTypeScript()).assist.definition!(...place);
typescript.assist.mentions = async (...place) => (await loadTypeScript()).assist.mentions!(...place);
typescript.assist.format = async (...file) => (await loadTypeScript()).assist.format!(...file);

let isPythonUsed = false;
const python = onDemand(
  once("Python", async () => {
    isPythonUsed = true;
    return (await import("./python")).python;
  }),
);
// Nothing of Python is fetched until a reader edits or runs some, and a pointer that rests on it is neither.
const { hover } = python.assist;
python.assist.hover = async (files, file, offset) =>
  isPythonUsed
    ? hover(files, file, offset)
    : { code: "# Run or edit this code to see types here.", documentation: "", start: offset, end: offset };

export function languageOf(files: Files): Language {
  return languageNameOf(files) === "python" ? python : typescript;
}
