import { checkExercise } from "../../engine/check-exercise";
import { nodeTypeScript } from "../../engine/node/languages";
import { teamVersionFor } from "../../engine/node/packages";
import type { Prebuilt } from "../../engine/prebuilt";
import { compile, runCompiled } from "../../engine/run-program";
import { withSetUp } from "../../engine/set-up";
import type { CheckResult } from "../../report/checks";
import type { Files } from "../../program/files";
import { reportRun, reportTypes, type RunReport, type TypeReport } from "../../report/report";
import type { Cache } from "./cache";
import { type Declaration, dialectOf } from "./dialects";

export interface Recording {
  types: TypeReport;
  run: RunReport;
  prebuilt: Prebuilt;
}

export interface Recorder {
  example(files: Files): Promise<Recording>;
  attempt(files: Files, checks: string): Promise<CheckResult[]>;
  /** Each file's declarations of its mistakes. */
  declarations(files: Files): Promise<Declaration[][]>;
  /** The types under the oldest version of its language, if examples may have been written for several. */
  oldestTypes(files: Files): Promise<TypeReport | undefined>;
  /** A recorder that runs these set-up files before each program. */
  after(setUp: readonly string[]): Recorder;
}

/** Runs content through the engine, unless the cache has the answer. The engine starts only if it is needed. */
export function createRecorder(cache: Cache, setUp: readonly string[] = []): Recorder {
  async function cached<T>(
    key: unknown,
    record: () => T | Promise<T>,
    isSettled: (value: T) => boolean = () => true,
  ): Promise<T> {
    const known = cache.read<T>(key);
    if (known) return known;
    const value = await record();
    if (isSettled(value)) cache.write(key, value);
    return value;
  }

  const plain = (files: Files): Files => files.map(({ name, text }) => ({ name, text }));

  return {
    example: async (files) =>
      cached(
        ["example", plain(files), await teamVersionFor(files, setUp)],
        async () => {
          const language = withSetUp(dialectOf(files).language(), setUp);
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
        ["attempt", plain(files), checks, await teamVersionFor([...files, { name: "", text: checks }], setUp)],
        () => checkExercise(withSetUp(nodeTypeScript(), setUp), files, checks),
        (results) => !results.some(({ failure }) => /time limit|still waiting/.test(failure?.actual ?? "")),
      ),
    after: (others) => createRecorder(cache, others),
    declarations: (files) => cached(["declarations", plain(files)], () => dialectOf(files).declarations(files)),
    async oldestTypes(files) {
      const { analyzeAsOldest } = dialectOf(files);
      return analyzeAsOldest && cached(["oldest types", plain(files)], () => reportTypes(analyzeAsOldest(files)));
    },
  };
}
