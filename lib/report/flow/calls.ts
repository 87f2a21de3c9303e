import { groupBy } from "../chain/events";
import type { Item } from "./events";
import type { Call, Callback } from "./evidence";
import { changedFields } from "./gist";
import { isNothing } from "./sequence";
import { restNote } from "./table";
import type { RowCalls } from "./types";
import { clipped, counted, figure, mostShown } from "./words";

const longestSample = 24;

export const givenText = ({ args }: Call): string => args?.map(({ text }) => text).join(", ") ?? "…";

export function endText({ result, threw, lacksThis }: Call): string {
  if (threw) return `threw ${result!.text}${lacksThis ? " (it ran without its object)" : ""}`;
  return !result ? "(still running)" : isNothing(result) ? "nothing" : result.text;
}

/** One call in a line, with one field of a long record: the one that changed, or else the first. */
function sampleOf(call: Call): string {
  const brief = (item: Item, field?: string): Item => {
    const { fields = [], text: whole } = item;
    const shown = fields.find(({ path }) => path === field) ?? fields[0];
    // The text is cut, and not made anew, so that it keeps its language's punctuation.
    const at = shown ? whole.search(new RegExp(`['"]?\\b${shown.path.replace(/\W/g, ".")}['"]?(: |=)`)) : -1;
    const end = whole.indexOf(shown?.text ?? "", at + (shown?.path.length ?? 0)) + (shown?.text.length ?? 0);
    if (whole.length <= longestSample || at < 0 || end <= at || fields.length < 2)
      return { ...item, text: clipped(whole, 2 * longestSample) };
    const [open, part] = [/^[^{(]*[{(]+/.exec(whole)?.[0], clipped(whole.slice(at, end), 2 * longestSample)];
    return { ...item, text: `${open}${shown === fields[0] ? `${part}, …` : `…, ${part}`}${whole.at(-1)}` };
  };
  const source = call.args?.[0];
  const changed = source && call.result && !call.threw ? changedFields(source, call.result)[0] : undefined;
  const short = {
    ...call,
    args: call.args?.map((item) => brief(item)),
    result: call.threw ? call.result : call.result && brief(call.result, changed),
  };
  return `(${givenText(short)}) → ${endText(short)}`;
}

export interface CallFacts {
  /** The functions of each recorded pass. */
  passes: readonly Callback[][];
  /** How often the link ran. */
  count: number;
  /** False if the run was cut short, and with it the counting. */
  isExact: boolean;
  /** The link's name. */
  method: string;
}

/** Says how often each function that a link was handed ran, and with what. */
export function describeCalls({ passes, count: passCount, isExact, method }: CallFacts): RowCalls | undefined {
  const all = passes.flat();
  if (all.length === 0) return;
  const isSeveral = passes.some(({ length }) => length > 1);
  const places = groupBy(all, ({ position, name, isUnseen }) => `${position} ${isSeveral && name} ${isUnseen}`);
  const span =
    passCount > passes.length
      ? ` in the first ${counted(passes.length, "pass", "passes")}; counting stopped there`
      : passes.length > 1
        ? `, over ${passes.length} passes`
        : "";

  const functions = [...places.values()].map((same): RowCalls["functions"][number] => {
    const { position, name, isUnseen } = same[0]!;
    const ownName = same.every((each) => each.name === name) ? name : undefined;
    const subject = ownName ?? (isSeveral ? `Function ${position + 1}` : "Function");
    if (isUnseen) return { text: `${subject} not counted: its calls cannot be seen from here` };
    const [count, atOnce] = [sum(same, "count"), sum(same, "atOnce")];
    if (count === 0)
      return { text: `${subject} ${isExact ? "never called" : "not called so far"}${span}`, isIdle: true };

    const later = count - atOnce;
    const when =
      later === 0 ? "at once" : atOnce === 0 ? "later" : `${figure(atOnce)} at once and ${figure(later)} later`;
    const doubt = same.some(({ isShared }) => isShared) ? ", for this link or another that was handed it" : "";
    const calls = same.flatMap((each) => each.calls.map((call, at) => ({ call, at }))).slice(0, mostShown);
    const first = calls[0]?.call;
    const rows = calls.map(({ call, at }) => ({ cells: [`${at + 1}`, givenText(call), endText(call)] }));
    return {
      text: `${subject} ran ${isExact ? "" : "at least "}${counted(count, "time")}, ${when}${doubt}${span}`,
      varies: (/sort/i.test(method) && first?.args?.length === 2) || undefined,
      sample: first && sampleOf(first),
      table: first && { head: ["#", "given", "returned"], rows, note: restNote(rows.length, count) },
    };
  });
  return { count: all.every(({ isUnseen }) => isUnseen) ? undefined : sum(all, "count"), functions };
}

export function sum(callbacks: readonly Callback[], key: "count" | "atOnce"): number {
  return callbacks.reduce((total, callback) => total + callback[key], 0);
}
