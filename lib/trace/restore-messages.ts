import { type LinkPlan, tracerName } from "./types";

const tracer = tracerName.replaceAll("$", "\\$");
const chainExit = new RegExp(
  `${tracer}\\.out\\[(\\d+)\\](\\(\\.\\.\\.\\)| is not a function or its return value)?`,
  "g",
);
const awaitExit = new RegExp(`${tracer}\\.resumed(\\(\\.\\.\\.\\)| is not a function or its return value)`, "g");

/** V8 quotes code in some messages ("a.b(...) is not iterable"). This puts the reader's code in place of the tracer's. */
export function restoreMessages(text: string, plan: readonly LinkPlan[]): string {
  if (!text.includes(tracerName)) return text;
  return text.replace(awaitExit, "(intermediate value)").replace(chainExit, (quoted, id: string, rest = "") => {
    const link = plan[Number(id)];
    return link ? link.callee + (link.isRead ? "" : rest) : quoted;
  });
}
