import { useEffect, useState } from "react";
import type { Problem } from "@/lib/report/analysis";
import type { Fix } from "@/lib/report/assist";
import type { ExampleModel } from "./use-example";

const mostAsked = 12;
const none = new Map<Problem, Fix[]>();

/** The compiler's fixes for the reader's errors. They cost too much for each key, so they are asked for at a pause. */
export function useFixes({ session, state }: ExampleModel): ReadonlyMap<Problem, Fix[]> {
  const { files, types, typedFiles, isTyping, status } = state;
  const [found, setFound] = useState(none);
  // A recording's errors are the lesson's, and must not fetch the checker.
  const problems = typedFiles === files && !isTyping && status !== "recorded" ? types?.problems : undefined;

  useEffect(() => {
    const { fixes } = session.language.assist;
    const errors = problems?.filter(({ severity, declared }) => severity === "error" && !declared) ?? [];
    if (!fixes || errors.length === 0) return;
    let isCurrent = true;
    void (async () => {
      const answers = new Map<Problem, Fix[]>();
      for (const error of errors.slice(0, mostAsked))
        if (isCurrent) answers.set(error, await fixes(files, error.file, error.start).catch(() => []));
      if (isCurrent) setFound(answers);
    })();
    return () => void (isCurrent = false);
  }, [session, files, problems]);

  return found;
}
