import type { LinkType } from "../analysis";
import type { Change, LinkRecord, LinkSite } from "../trace";

/** Work that a link undid: where, and which earlier passes had set it. */
export interface Overwrite {
  path: string;
  lost: LinkRecord[];
  /** It was never used, and no other object keeps it. */
  isWasted: boolean;
}

interface Setting {
  record: LinkRecord;
  change: Change;
}

const mostSettings = 100;
const segment = /\.?[^.[]+|\[(?:"(?:\\.|[^"\\])*"|[^\]])*\]/g;

function isWithin(path: string, outer: string): boolean {
  return path.startsWith(outer) && /^$|^[.[]/.test(path.slice(outer.length));
}

/** The place that a link set outright, if the code or its arguments show that it did. */
function placeSet({ path, discards, argumentAt }: Change, assigns: readonly string[]): string | undefined {
  if (!discards) return;
  let prefix = "";
  for (const [part] of path.matchAll(segment)) {
    prefix += part;
    if (prefix === argumentAt || assigns.includes(part.replace(/^\./, ""))) return prefix;
  }
  return argumentAt;
}

/** Follows each builder, through its copies, and finds the links that replace what an earlier one set. */
export function findOverwrites(
  records: readonly LinkRecord[],
  links: readonly LinkSite[],
  types: readonly LinkType[],
): Map<LinkRecord, Overwrite> {
  const histories = new Map<number | undefined, Setting[]>();
  const usedAt = new Map<number | undefined, number>();
  const overwrites = new Map<LinkRecord, Overwrite>();

  for (const record of records.toSorted((a, b) => a.at - b.at)) {
    const { receiver, result, differences, outcome, link } = record;
    const outside = record.sideEffects?.find(({ object }) => object === undefined)?.changes ?? [];
    const changes = differences ?? [...record.changes, ...outside];
    let history = histories.get(receiver) ?? [];

    for (const change of changes) {
      const path = placeSet(change, types[link]?.assigns ?? []);
      if (path === undefined) continue;
      const isSameStep = (setting: Setting): boolean => links[setting.record.link]?.name === links[link]?.name;
      const lost = history.filter((setting) => undoes(change, path, setting, isSameStep(setting)));
      if (lost.length === 0) continue;
      const overwrite = overwrites.get(record) ?? { path, lost: [], isWasted: false };
      overwrite.lost = [...new Set([...overwrite.lost, ...lost.map((setting) => setting.record)])];
      overwrite.isWasted ||=
        outcome === "same" && lost.some((setting) => setting.record.at > (usedAt.get(receiver) ?? 0));
      overwrites.set(record, overwrite);
      history = history.filter((setting) => !lost.includes(setting) || !isWithin(setting.change.path, path));
    }

    const isStep =
      outcome === "same" || differences !== undefined || (record.value === "undefined" && changes.length > 0);
    const added = changes.map((change) => ({ record, change }));
    if (isStep) histories.set(differences ? result : receiver, [...history, ...added].slice(-mostSettings));
    if (outcome !== "same") usedAt.set(receiver, record.at);
  }
  return overwrites;
}

function undoes(change: Change, place: string, { record, change: earlier }: Setting, isSameStep: boolean): boolean {
  const paths = earlier.addedAt ?? [earlier.path];
  // A step may refine what another began, as `.field("a").required()` does, and that loses nothing.
  const reaches = (path: string): boolean =>
    (isWithin(path, change.path) || isWithin(change.path, path)) && (isSameStep || isWithin(path, place));
  if (!paths.some(reaches)) return false;
  if (earlier.path !== change.path || earlier.after === undefined) return true;

  // Putting a flag back, as the step after `.not` does, uses it up.
  if (change.after === earlier.before && !change.argumentAt && !isSameStep) return false;
  // A name that points at something else which the link made, as a cursor does, is not that link's work.
  const name = change.before?.startsWith('"') ? change.before.slice(1, -1) : undefined;
  const mentions = ({ path, after, added = [] }: Change): boolean =>
    path !== earlier.path &&
    (path.endsWith(`.${name}`) || [after, ...added].some((text) => text?.includes(change.before!)));
  return !(name && (record.differences ?? record.changes).some(mentions));
}
