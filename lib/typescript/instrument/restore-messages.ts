import { type LinkPlan, tracerName } from "../../report/trace";

const tracer = tracerName.replaceAll("$", "\\$");
const orItsResult = " is not a function or its return value";
const ending = `(\\(\\.\\.\\.\\)|${orItsResult})`;
const chainExit = new RegExp(`${tracer}\\.out\\[(\\d+)\\]${ending}?`, "g");
const valueExit = new RegExp(`${tracer}\\.(?:awaited|resumed|fn|literal|weak)${ending}`, "g");

/** V8 quotes code in some messages ("a.b(...) is not iterable"). This puts the reader's code in place of the tracer's. */
export function restoreMessages(text: string, plan: readonly LinkPlan[]): string {
  if (!text.includes(tracerName)) return text;
  return text.replace(valueExit, "(intermediate value)").replace(chainExit, (quoted, id: string, rest = "") => {
    const link = plan[Number(id)];
    if (!link) return quoted;
    // In its messages about iteration, V8 leaves out the parentheses of calls.
    const callee = rest === orItsResult ? link.callee.replaceAll("(...)", "") : link.callee;
    return link.isRead ? callee : callee + rest;
  });
}
