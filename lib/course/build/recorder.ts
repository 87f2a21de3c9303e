import { checkExercise } from "../../engine/check-exercise";
import { nodeTypeScript } from "../../engine/node/languages";
import { teamVersionFor } from "../../engine/node/packages";
import type { Prebuilt } from "../../engine/prebuilt";
import { compile, runCompiled } from "../../engine/run-program";
import type { CheckResult } from "../../report/checks";
import type { Language } from "../../language";
import type { Files } from "../../program/files";
import type { PythonRecording } from "../../python/types";
import { reportRun, reportTypes, type RunReport, type TypeReport } from "../../report/report";
import type { Cache } from "./cache";

export interface Recording {
  types: TypeReport;
  run: RunReport;
  prebuilt: Prebuilt;
}

export interface Recorder {
  example(files: Files): Promise<Recording>;
  attempt(files: Files, checks: string): Promise<CheckResult[]>;
  python(sources: readonly string[]): Promise<PythonRecording[]>;
}

/** Runs content through the engine, unless the cache has the answer. The engine starts only if it is needed. */
export function createRecorder(cache: Cache): Recorder {
  async function cached<T>(
    key: unknown,
    record: (language: Language) => Promise<T>,
    isSettled: (value: T) => boolean,
  ): Promise<T> {
    const known = cache.read<T>(key);
    if (known) return known;
    const value = await record(nodeTypeScript());
    if (isSettled(value)) cache.write(key, value);
    return value;
  }

  const plain = (files: Files): Files => files.map(({ name, text }) => ({ name, text }));

  return {
    example: async (files) =>
      cached(
        ["example", plain(files), await teamVersionFor(files)],
        async (language) => {
          const analysis = await language.analyze(files);
          const compiled = await compile(language, files, true);
          const run = await runCompiled(language, compiled);
          return { types: reportTypes(analysis), run: reportRun(run, analysis), prebuilt: { compiled, analysis } };
        },
        // Running out of time can be the fault of a busy machine, so it is tried again next time.
        ({ run }) => run.ending?.how !== "timed-out",
      ),
    attempt: async (files, checks) =>
      cached(
        ["attempt", plain(files), checks, await teamVersionFor([...files, { name: "", text: checks }])],
        (language) => checkExercise(language, files, checks),
        (results) => !results.some(({ failure }) => /time limit|still waiting/.test(failure?.actual ?? "")),
      ),
    async python(sources) {
      const known = new Map(sources.map((source) => [source, cache.read<PythonRecording>(["python", source])]));
      const missing = [...known.keys()].filter((source) => !known.get(source));
      const recordings = missing.length > 0 ? await (await import("../../python/record")).recordPython(missing) : [];
      for (const [index, recording] of recordings.entries()) {
        known.set(missing[index]!, recording);
        if (recording.failures.length === 0) cache.write(["python", missing[index]], recording);
      }
      return sources.map((source) => known.get(source)!);
    },
  };
}
