import { useEffect, useRef, useState } from "react";
import type { CheckResult } from "@/lib/report/checks";
import type { Files } from "@/lib/program/files";
import { loadPipeline } from "@/lib/reader/session/results";
import { messageOf, type Session } from "@/lib/reader/session/session";
import { markRead, markSolved } from "@/lib/reader/storage";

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
  checks: string,
): { checked?: Checked; check(): Promise<void> } {
  const [checked, setChecked] = useState<Checked>();
  const latest = useRef<AbortController>(undefined);
  useEffect(() => () => latest.current?.abort(), []);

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
    if ("results" in outcome && outcome.results.every(({ failure }) => !failure)) {
      markRead(slug);
      markSolved(slug);
    }
  }

  return { checked, check };
}
