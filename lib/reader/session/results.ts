import type { Prebuilt } from "../../engine/prebuilt";
import { once } from "../../engine/browser/assets";
import type { Compilation, Language } from "../../language";
import { type Files, sizeProblem } from "../../program/files";
import type { Analysis } from "../../report/analysis";

/** The build's work on an example, which spares the compilers while it is unedited. */
export interface Recorded {
  files: Files;
  fetchPrebuilt(): Promise<Prebuilt>;
}

/** Rejects a request whose turn came after a newer one had been made. */
export class Overtaken extends Error {}

export type Pipeline = typeof import("./pipeline");

/** A page that is only read has no use for the code that runs programs and makes reports. */
export const loadPipeline = once("the code that runs examples", () => import("./pipeline"));

export interface Results {
  analyze(files: Files): Promise<Analysis>;
  compile(files: Files): Promise<Compilation>;
}

export function createResults(language: Language, recorded: Recorded | undefined): Results {
  let prebuilt: Promise<Prebuilt | undefined> | undefined;
  const prebuiltFor = (files: Files): typeof prebuilt =>
    files === recorded?.files ? (prebuilt ??= recorded.fetchPrebuilt().catch(() => (prebuilt = undefined))) : undefined;

  return {
    analyze: newestOnly(async (files) => {
      const tooBig = sizeProblem(files);
      if (tooBig) throw new Error(tooBig);
      return (await prebuiltFor(files))?.analysis ?? language.analyze(files);
    }),
    compile: newestOnly(async (files) => {
      const [known, { compile }] = await Promise.all([prebuiltFor(files), loadPipeline()]);
      return known?.compiled ?? compile(language, files, true);
    }),
  };
}

/**
 * Works on one version of the files at a time, and skips those that are out of date by their turn, so that typing
 * builds no queue. Each result is kept. A failure is not, so asking again tries again.
 */
function newestOnly<T>(work: (files: Files) => Promise<T>): (files: Files) => Promise<T> {
  const results = new WeakMap<Files, Promise<T>>();
  let newest: Files | undefined;
  let turn: Promise<unknown> = Promise.resolve();
  return (files) => {
    newest = files;
    let result = results.get(files);
    if (!result) {
      result = turn.then(() => (files === newest ? work(files) : Promise.reject(new Overtaken())));
      results.set(files, result);
      turn = result.catch(() => results.delete(files));
    }
    return result;
  };
}
