import { useEffect, useRef, useState } from "react";
import type { RecordedExercise } from "@/lib/course/exercise";
import type { Files } from "@/lib/program/files";
import { loadPipeline } from "@/lib/reader/session/results";
import type { Session } from "@/lib/reader/session/session";
import { messageOf } from "@/lib/reader/session/state";
import { hasPassed, markPassed } from "@/lib/reader/storage";
import type { CheckResult } from "@/lib/report/checks";
import { useObserved, useStored } from "../ui/use-store";

export interface Checked {
  files: Files;
  /** Until it ends, the last check's results stay, so that the editor under them does not jump. */
  isUnderWay?: boolean;
  results?: CheckResult[];
  trouble?: string;
}

export function useCheck(
  slug: string,
  session: Session,
  { checks, listed }: RecordedExercise,
): { checked?: Checked; check(): Promise<void> } {
  const [checked, setChecked] = useState<Checked>();
  const latest = useRef<AbortController>(undefined);
  const { files, status } = useObserved(session);

  // Only Reset, and the other ways of loading a whole program, take a session back to not having run.
  const isFresh = status === "recorded" || status === "idle";
  const [wasFresh, setWasFresh] = useState(isFresh);
  if (isFresh !== wasFresh) {
    setWasFresh(isFresh);
    if (isFresh) setChecked(undefined);
  }
  useEffect(() => {
    if (isFresh) return;
    return () => {
      latest.current?.abort();
      latest.current = undefined;
    };
  }, [isFresh]);

  async function check(): Promise<void> {
    latest.current?.abort();
    const controller = (latest.current = new AbortController());
    const { files } = session.get();
    setChecked((last) => ({ files, isUnderWay: true, results: last?.results }));
    // The attempt also runs by itself, for its output. If the reader stops that run, the checks stop with it.
    void session.run();
    const unsubscribe = session.subscribe(() => session.get().status === "stopped" && controller.abort());
    const outcome = await loadPipeline()
      .then(({ checkExercise }) => checkExercise(session.language, files, checks, controller.signal))
      .then(
        (results) => ({ results }),
        (error: unknown) => ({ trouble: messageOf(error) }),
      );
    unsubscribe();
    if (latest.current !== controller) return;
    setChecked({ files, ...outcome });
    if ("results" in outcome && outcome.results.every(({ failure }) => !failure)) markPassed(slug, files, checks);
  }

  const passedBefore = useStored(() => hasPassed(slug, files, checks), false);
  return { checked: checked ?? (passedBefore ? { files, results: listed } : undefined), check };
}
