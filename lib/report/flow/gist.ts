import { groupBy } from "../chain/events";
import type { Item } from "./events";
import type { Match } from "./match";
import { isComplete, isNothing, type Sequence } from "./sequence";
import { callbackOf, type Stage } from "./stages";
import { counted, figure, listed } from "./words";

export const fieldText = ({ fields }: Item, name: string): string | undefined =>
  fields?.find(({ path }) => path === name)?.text;

const namesOf = ({ fields = [] }: Item): string[] => fields.map(({ path }) => path);

/** The fields in which an item is new or different. */
export function changedFields(before: Item, after: Item): string[] {
  return before.fields ? namesOf(after).filter((name) => fieldText(before, name) !== fieldText(after, name)) : [];
}

/** The pairs whose two items are both known in detail. */
export function itemPairs({ input, output, match }: Stage): [Item, Item][] {
  return (match?.pairs ?? []).flatMap(({ from, to }): [Item, Item][] => {
    const [before, after] = [input?.items[from], output.items[to]];
    return before && after ? [[before, after]] : [];
  });
}

export function isReordered({ pairs }: Match): boolean {
  return pairs.some(({ from }, at) => at > 0 && from < pairs[at - 1]!.from);
}

/** The step handed out the first of its items, and nobody asked for the rest. */
export function isPulled({ input, output, match, evidence }: Stage): boolean {
  const isStart = match?.kind === "same" && match.dropped.length === 0 && evidence.callbacks.length === 0;
  return isStart && Boolean(output.ticks) && !input!.ticks && output.size < input!.size;
}

/** A step in a few words. Each says only what was seen. */
export function gistOf(stage: Stage): string[] {
  const { input, output, kind, match, followsUnseen } = stage;
  const [one, many] = output.kind === "map" || output.kind === "record" ? ["entry", "entries"] : ["item", "items"];
  const size = counted(output.size, one, many);
  if (kind === "unseen") return match?.dropped.length ? [`drops ${dropCount(stage)}`] : [];
  if (kind === "returned") return stage.wentOn ? [size, ...reshaping(stage)] : [];
  if (!input || followsUnseen) return kind === "value" || output.ticks ? [] : [size];

  const given = counted(input.size, "item");
  if (kind === "value") {
    // Of a lazy chain, only the items up to the one that was found have been seen.
    const total = input.ticks ? "" : ` of ${figure(input.size)}`;
    if (match?.kind === "same") return [`item ${figure(match.pairs[0]!.from + 1)}${total}`];
    const tested = callbackOf(stage)?.count ?? 0;
    if (match?.kind === "tested") return [`${tested < input.size ? `${figure(tested)} of ` : ""}${given} tested`];
    return match ? [`${given} ${match.kind === "joined" ? "joined" : "folded into one"}`] : [];
  }
  if (match?.kind === "grouped") return [given, `grouped into ${figure(output.size)}`];
  // A function may have been given only some of its step's items, as in `dropWhile`.
  if (input.ticks && (!match || (match.kind === "same" && output.size > input.size))) return [size];
  if (isPulled(stage)) return [`${figure(output.size)} of ${given} taken`];
  const sizes = input.size === output.size ? size : `${figure(input.size)} → ${size}`;
  if (match?.kind === "flattened") return [sizes, "flattened"];
  if (match?.kind === "mapped") return [sizes, ...reshaping(stage)];
  if (
    !isComplete(input) &&
    !input.ticks &&
    !output.ticks &&
    input.size === output.size &&
    input.ids.some((id, at) => id !== output.ids[at])
  )
    return [sizes, "starts with other items"];
  return [sizes, ...(match ? ordering(stage, input, match) : [])];
}

function dropCount({ input, match }: Stage): string {
  const judged = match!.visits!.length;
  return `${figure(match!.dropped.length)} of ${judged < input!.size ? "the first " : ""}${counted(judged, "item")}`;
}

function ordering({ output, pass, evidence }: Stage, input: Sequence, match: Match): string[] {
  const { pairs } = match;
  const isAll = isComplete(input) && pairs.length === input.size && input.size === output.size;
  const mightHaveSorted = !match.visits && evidence.after && (pass.outcome === "same" || evidence.callbacks.length > 0);
  if (!isReordered(match)) return isAll && input.size > 1 && mightHaveSorted ? ["same order"] : [];
  return isAll && evidence.callbacks.length === 0 && pairs.every(({ from, to }) => from + to === input.size - 1)
    ? ["reversed"]
    : ["reordered"];
}

/** What a function made of each item. */
function reshaping(stage: Stage): string[] {
  const pairs = itemPairs(stage);
  if (pairs.length === 0) return [];
  const each =
    pairs.length < stage.output.size ? `each of the first ${pairs.length}` : pairs.length > 1 ? "each" : "it";
  const always = (test: (before: Item, after: Item) => boolean): boolean => pairs.every((pair) => test(...pair));
  const [first, made] = pairs[0]!;

  if (always((before, after) => before.id === after.id && before.text === after.text)) return [`${each} is unchanged`];
  if (always((_, after) => isNothing(after))) return [`${each} becomes ${made.text}`];
  const picked = namesOf(first).filter((name) =>
    always((before, after) => (fieldText(before, name) ?? "undefined") === after.text),
  );
  if (picked.length === 1) return [`${each} becomes its ${picked[0]}`];
  if (!always((before, after) => Boolean(before.fields && after.fields))) {
    const kinds = new Set(pairs.map(([, after]) => kindOf(after)));
    const kind = kinds.size === 1 && kindOf(made) !== kindOf(first) ? kindOf(made) : undefined;
    if (kind) return [`${each} becomes ${kind}`];
    const changed = pairs.filter(([before, after]) => before.id !== after.id).length;
    return [changed === pairs.length ? `${each} changes` : `${changed} of ${among(stage, pairs.length)} changed`];
  }

  const has = (item: Item, name: string): boolean => fieldText(item, name) !== undefined;
  const gained = pairs.map(([before, after]) => namesOf(after).filter((name) => !has(before, name)));
  const lost = pairs.map(([before, after]) => namesOf(before).filter((name) => !has(after, name)));
  const changed = pairs.map(([before, after]) => changedFields(before, after).filter((name) => has(before, name)));
  if (lost.every(({ length }) => length > 1)) {
    const shapes = new Set(pairs.map(([, after]) => `{${namesOf(after).join(", ")}}`));
    return [`${each} becomes ${shapes.size > 2 ? "a new object" : [...shapes].join(" or ")}`];
  }

  const some = (count: number): string => `${count} of ${among(stage, pairs.length)}`;
  /** Fields are named together only if it happened to the same number of items. */
  function tell(names: string[][], say: (fields: string, who: string, isPlural: boolean) => string): string[] {
    const all = names.flat();
    const byCount = groupBy([...new Set(all)], (name) => all.filter((other) => other === name).length);
    return [...byCount].map(([count, fields]) =>
      count === pairs.length ? say(listed(fields), each, false) : say(listed(fields), some(count), count > 1),
    );
  }
  const words = [
    ...tell(gained, (fields, who, isPlural) => `${who} ${isPlural ? "gain" : "gains"} ${fields}`),
    ...tell(lost, (fields, who, isPlural) => `${who} ${isPlural ? "lose" : "loses"} ${fields}`),
    ...tell(changed, (fields, who) => `${fields} changed in ${who}`),
  ];
  return words.length > 0 ? words : [`${each} becomes a new object`];
}

const among = ({ output }: Stage, seen: number): string => (seen < output.size ? `the first ${seen}` : `${seen}`);

function kindOf({ id, text, members, fields }: Item): string | undefined {
  if (id > 0) return text === "Promise" ? "a promise" : members ? "a list" : fields ? "an object" : undefined;
  if (/^["']/.test(text)) return "a string";
  return /^(true|false)$/i.test(text)
    ? "a boolean"
    : Number.isNaN(Number(text)) && text !== "NaN"
      ? undefined
      : "a number";
}
