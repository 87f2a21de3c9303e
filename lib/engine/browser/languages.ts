import type { Language } from "../../language";
import { type Files, languageNameOf } from "../../program/files";
import type { Assist } from "../../report/assist";
import { type AssetName, once, preload } from "./assets";

/** Forwards to a language whose code is fetched when it is first asked something. Its sandbox is fetched beside it. */
function deferred(load: () => Promise<Language>, sandbox: AssetName, extras: (keyof Assist)[]): Language {
  const questions = ["hover", "completions", "completionDetails", "signatureHelp", ...extras] as const;
  const forward =
    (name: keyof Assist) =>
    async (...args: unknown[]) =>
      Reflect.apply((await load()).assist[name]!, undefined, args);
  return {
    analyze: async (files) => (await load()).analyze(files),
    compile: async (files, trace) => (await load()).compile(files, trace),
    async prepare() {
      preload(sandbox);
      return (await load()).prepare();
    },
    load: async (code, setUp) => (await load()).load(code, setUp),
    listChecks: async (files) => (await load()).listChecks(files),
    retry: () =>
      void load().then(
        (language) => language.retry?.(),
        () => {},
      ),
    assist: Object.fromEntries(questions.map((name) => [name, forward(name)])) as unknown as Assist,
  };
}

/** Nothing of Python is fetched until a reader edits or runs some, and a pointer that rests on it is neither. */
function deferredPython(): Language {
  let isUsed = false;
  const load = once("Python", async () => {
    isUsed = true;
    return (await import("./python")).python;
  });
  const language = deferred(load, "pythonSandbox", []);
  const { hover } = language.assist;
  language.assist.hover = async (files, file, offset) =>
    isUsed
      ? hover(files, file, offset)
      : { code: "# Run or edit this code to see types here.", documentation: "", start: offset, end: offset };
  return language;
}

const loadTypeScript = once("the compiler", () => import("./typescript"));

const languages = {
  typescript: deferred(async () => (await loadTypeScript()).typescript, "sandbox", [
    "fixes",
    "definition",
    "mentions",
    "format",
  ]),
  python: deferredPython(),
};

export function languageOf(files: Files): Language {
  return languages[languageNameOf(files)];
}

/** Resolves once TypeScript's checker has read its libraries, and a program can be run. */
export async function startChecker(sample: Files): Promise<unknown> {
  return (await loadTypeScript()).startChecker(sample);
}

export async function startBundler(): Promise<unknown> {
  return (await loadTypeScript()).startBundler();
}
