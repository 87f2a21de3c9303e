import type { Course } from "./types";

/** The lesson that explains a problem: of those that claim its code, the one that matches most of its message. */
export function lessonExplaining({ explainedIn }: Course, code: string, message: string): string | undefined {
  const claims = Object.keys(explainedIn).filter(
    (claim) => claim === code || (claim.startsWith(`${code} `) && message.includes(claim.slice(code.length + 1))),
  );
  const best = claims.sort((a, b) => b.length - a.length)[0];
  return best && explainedIn[best];
}
