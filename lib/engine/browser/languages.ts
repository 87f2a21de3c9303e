import type { Language } from "../../language";
import { type Files, languageNameOf } from "../../program/files";
import type { Assist } from "../../report/assist";
import { once } from "./assets";
import { loadCheckerScript, loadSandbox } from "./first-run";

/** Stands in for a language, whose code is fetched when it is first asked something. */
function onDemand(load: () => Promise<Language>, extras: (keyof Assist)[] = []): Language {
  const questions = ["hover", "completions", "completionDetails", "signatureHelp", ...extras] as const;
  const forward =
    (name: keyof Assist) =>
    async (...args: unknown[]) =>
      Reflect.apply((await load()).assist[name]!, undefined, args);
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
    assist: Object.fromEntries(questions.map((name) => [name, forward(name)])) as unknown as Assist,
  };
}

const loadTypeScript = once("the compiler", async () => (await import("./typescript")).typescript);
const typescript = onDemand(loadTypeScript, ["definition", "mentions", "format"]);
typescript.prepare = () => Promise.all([loadSandbox(), loadTypeScript()]);
typescript.warmUp = (sample) =>
  Promise.all([loadTypeScript(), loadCheckerScript(), loadSandbox()]).then(
    ([language]) => language.warmUp?.(sample),
    () => {},
  );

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
