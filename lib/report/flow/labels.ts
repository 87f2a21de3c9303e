import type { Item } from "./events";
import { changedFields, fieldText, itemPairs } from "./gist";
import type { Stage } from "./stages";
import { clipped, counted } from "./words";

const longestLabel = 40;
const longestWord = 14;

export interface Labeller {
  /** The fields that the labels show. */
  fields?: string;
  /** The one that says which item it is. Later columns keep to it. */
  name?: string;
  label(item: Item): string;
}

/** A string that is one word or a few needs no quotes to be recognised. */
const bare = (text: string): string => text.replace(/^(["'])([A-Za-z](?:[\w.@-]| (?=\w))*)\1$/, "$2");

/**
 * A cell has room for two fields of a record. One says which item it is. The other is the one that matters here: the
 * field that the last step made, or else one that the code of a step beside it mentions.
 */
export function labellerFor(
  items: readonly Item[],
  madeBy: Stage | undefined,
  usedBy: Stage | undefined,
  keptName?: string,
): Labeller {
  const isMade = madeBy?.kind === "value" && madeBy.match?.kind !== "same";
  const common = ((!isMade && items[0]?.fields) || [])
    .map(({ path }) => path)
    .filter((name) => items.every((item) => fieldText(item, name) !== undefined));
  const valuesOf = (name: string): string[] => items.map((item) => fieldText(item, name)!);
  const distinct = common.filter((name) => new Set(valuesOf(name)).size === items.length);
  const naming = /^(name|title|label|id|key|sku)$/i;
  const isText = (name: string): boolean => /^["']/.test(valuesOf(name)[0]!);
  const known = common.filter((name) => naming.test(name));
  const isWord = (each: string): boolean => isText(each) && valuesOf(each).every(({ length }) => length <= longestWord);
  const words = distinct.filter((each) => isText(each) && (known.includes(each) || isWord(each)));
  const name = [keptName, ...words, ...known, ...distinct, ...common].find((each) => common.includes(each!));

  const others = common.filter((other) => other !== name);
  const made = madeBy?.match?.kind === "mapped" ? itemPairs(madeBy).flatMap((pair) => changedFields(...pair)) : [];
  const mentionedBy = (stage: Stage | undefined): string | undefined =>
    stage?.row.code.match(/[\w$]+/g)?.findLast((word, at) => at > 0 && others.includes(word));
  const focus = others.find((other) => made.includes(other)) ?? mentionedBy(usedBy) ?? mentionedBy(madeBy);
  const shown = [name, focus].filter((each) => each !== undefined);

  function label(item: Item): string {
    const { key, members, text } = item;
    const fields = shown.map((each) => fieldText(item, each));
    const isRecord = shown.length > 0 && fields.every((field) => field !== undefined);
    const isGroup = members && text.length > longestLabel / 2;
    const own = isRecord ? fields.map(bare).join(" · ") : isGroup ? `[${counted(members.size, "item")}]` : text;
    return clipped(key ? `${bare(key.text)}: ${own}` : own, longestLabel);
  }
  return { fields: shown.join(" · ") || undefined, name, label };
}
