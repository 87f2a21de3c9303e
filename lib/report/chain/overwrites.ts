import type { Change, LinkRecord } from "../trace";
import { type Remark, type RunFacts, variableBefore } from "./run-facts";

/** A place that a link set whole. */
interface Place {
  path: string;
  /** The fields on the way to it, itself last. */
  fields: string[];
}

/** A pass that did nothing but set these places, none of which anything can have read yet. */
interface Setting {
  record: LinkRecord;
  places: Place[];
}

const segment = /\.?[^.[]+|\[(?:"(?:\\.|[^"\\])*"|[^\]])*\]/g;

/** Follows each builder, through its copies, and warns where a link replaces a value that nothing can have used. */
export function findOverwrites(facts: RunFacts): Remark[] {
  const { links } = facts.sites;
  const unused = new Map<number | undefined, Setting[]>();
  const remarks: Remark[] = [];

  for (const record of facts.records.filter(({ inner, receiver }) => !inner && receiver)) {
    const places = placesSet(record, facts);
    const kept: Setting[] = [];
    for (const setting of unused.get(record.receiver) ?? []) {
      if (mayHaveLooked(setting, record, facts) || mayRead(setting, record, places, facts)) continue;
      const lost = setting.places.find(({ path }) => places.some((place) => place.path === path));
      if (!lost) kept.push(setting);
      else if (setsAllOf(setting, record, facts)) {
        const { code, line } = links[setting.record.link]!;
        const text = `Overwrites ${lost.path}: what ${code} on line ${line} put there was never used.`;
        remarks.push({ record, text, isWarning: true });
      }
    }
    unused.delete(record.receiver);
    const holder = record.differences ? record.result : record.receiver;
    unused.set(holder, places.length > 0 ? [...kept, { record, places }] : kept);
  }
  return remarks;
}

/** The places that a pass set, if it did nothing else. */
function placesSet(record: LinkRecord, { types, printedBetween }: RunFacts): Place[] {
  const { outcome, differences, changes, sideEffects = [], unseen, link } = record;
  const all = differences ?? changes;
  const settings = all.filter(({ isSetting }) => isSetting);
  if (settings.length > 0) return settings.map(({ path }) => ({ path, fields: [path] }));

  const use = types[link]?.fields;
  // To make a copy, a step has to read every field.
  const isPlain = differences ? changes.length === 0 : ["same", "value"].includes(outcome) && !use?.readsAny;
  if (!use || !isPlain || unseen || sideEffects.length > 0 || printedBetween(record.calledAt, record.at)) return [];

  function placeOf({ path: whole }: Change): Place | undefined {
    const place: Place = { path: "", fields: [] };
    for (const [part] of whole.matchAll(segment)) {
      const field = part.replace(/^\./, "");
      place.path += part;
      place.fields.push(field);
      if (use!.sets.includes(field) && !reads(use!.reads, field)) return place;
    }
  }
  const places = all.map(placeOf);
  return places.every((place) => place !== undefined) ? places : [];
}

function reads(names: readonly string[], field: string): boolean {
  return names.includes(field) || names.includes(`${field}.`);
}

/** Whether any code but links on the builder can have run with it since the setting. */
function mayHaveLooked({ record: earlier }: Setting, record: LinkRecord, facts: RunFacts): boolean {
  const { sites, types } = facts;
  const [from, to] = [sites.links[earlier.link]!, sites.links[record.link]!];
  const since = types[record.link]?.unobservedSince ?? sites.chains[to.chain]!.start;
  const isInReach = from.file === to.file && since <= from.start && from.start < to.start;
  // The original of a copy keeps the value, and is of use for as long as a variable has it.
  const original = record.differences && variableBefore(facts, record);
  const isOriginalKept = original !== undefined && !facts.isAssignedTo(record, original);
  return !isInReach || isOriginalKept;
}

function mayRead(setting: Setting, record: LinkRecord, places: readonly Place[], { types }: RunFacts): boolean {
  const use = types[record.link]?.fields;
  const isStep = record.outcome === "same" || record.differences !== undefined;
  // A library's steps only add to what its description shows.
  if (!use) return !(isStep && record.summary);
  const isOnlySetting = places.length > 0;
  return setting.places.some(
    ({ fields }) =>
      reads(use.reads, fields.at(-1)!) ||
      (!isOnlySetting && (use.readsAny || !isStep || fields.some((field) => use.reads.includes(field)))),
  );
}

/** A link that replaces only part of another's work, as `width(5)` after `size(2, 3)` does, refines it. */
function setsAllOf({ places }: Setting, { link }: LinkRecord, { types }: RunFacts): boolean {
  const use = types[link]?.fields;
  return !use || places.every(({ fields }) => use.sets.includes(fields.at(-1)!));
}
