import type { LinkType } from "../analysis";
import type { LinkRecord, Sites, TraceEvent } from "../trace";
import { findDroppedCopies } from "./dropped-copies";
import { type Effect, effectRemarks, findEffects } from "./effects";
import { eventsOf, groupBy } from "./events";
import { groupChains, recordsToShow } from "./groups";
import { createLabels, type Labels } from "./labels";
import { findLanes } from "./lanes";
import { findOverwrites } from "./overwrites";
import { describePass } from "./passes";
import { gatherFacts, variableBefore } from "./run-facts";
import type { ChainView, Pass, PictureObject } from "./types";

/** Joins what the syntax, the checker and the run each know about the links. Types, or the run, may be missing. */
export function buildChainView(
  sites: Sites,
  trace: readonly TraceEvent[],
  types: readonly LinkType[] = [],
  lines: readonly { at: number }[] = [],
): ChainView {
  const all = eventsOf(trace, "link");
  const records = recordsToShow(all, sites).sort((a, b) => a.calledAt - b.calledAt);
  const own = records.filter((record) => !record.inner);
  const facts = gatherFacts(sites, types, trace, records, lines);
  const effects = findEffects(facts);
  const labels = createLabels(facts, effects);
  const remarks = groupBy(
    [...effectRemarks(effects, facts), ...findOverwrites(facts), ...findDroppedCopies(facts)],
    ({ record }) => record,
  );
  const keptReceivers = new Set(effects.flatMap(({ record, object }) => (object === record.receiver ? record : [])));
  const settlements = new Map(eventsOf(trace, "settled").map((event) => [event.calledAt, event]));
  const counts = new Map([...groupBy(all, ({ link }) => link)].map(([link, { length }]) => [link, length]));
  for (const { link, count } of eventsOf(trace, "count")) counts.set(link, count);

  const passOf = (record: LinkRecord): Pass =>
    describePass(record, {
      sites,
      labels,
      type: types[record.link],
      remarks: remarks.get(record) ?? [],
      earlier: facts.chainRun(record).filter(({ at }) => at < record.at),
      receiverName: variableBefore(facts, record),
      isReceiverUntold: keptReceivers.has(record) && !remarks.has(record),
      settled: settlements.get(record.calledAt),
    });
  const objects = pictureObjects(own, trace, labels, effects);

  return {
    ...groupChains({ sites, types, records, counts, passOf }),
    objects: [...objects.values()],
    names: eventsOf(trace, "name").map(({ at, variable, object }) => ({
      at,
      variable,
      label: objects.get(object)?.label,
    })),
    waits: eventsOf(trace, "await").map(({ at, link, done, object, value }) => ({
      at,
      link,
      done,
      value: value ?? labels.of(object),
    })),
    ...findLanes(trace, own, sites.links),
    cut: eventsOf(trace, "trace-cut").at(-1)?.reason,
  };
}

function pictureObjects(
  records: readonly LinkRecord[],
  trace: readonly TraceEvent[],
  labels: Labels,
  effects: readonly Effect[],
): Map<number | undefined, PictureObject> {
  const objects = new Map<number | undefined, PictureObject>();
  const add = (id: number | undefined, bornAt: number, source?: PictureObject["source"]): void => {
    if (id !== undefined && !objects.has(id) && !labels.isNamed(id))
      objects.set(id, { label: labels.of(id)!, bornAt, source, shares: [], states: [] });
  };

  const effectsOf = groupBy(effects, ({ record }) => record);
  for (const record of records) {
    const { receiver, result, origin, calledAt, at } = record;
    add(receiver, calledAt);
    for (const { object } of effectsOf.get(record) ?? []) if (object !== result) add(object, calledAt);
    const label = origin === "seen" ? undefined : objects.get(receiver)?.label;
    const arrow = origin === "copy" ? "copied from" : origin === "child" ? "child of" : "returned by";
    add(result, at, label ? { label, arrow } : undefined);
  }
  for (const { object, through, shared } of effects) {
    // The line is drawn from the newer of the two.
    const [older, newer] = [object, through].sort(
      (a, b) => (objects.get(a)?.bornAt ?? 0) - (objects.get(b)?.bornAt ?? 0),
    );
    const shares = objects.get(newer)?.shares;
    if (!shared || !shares) continue;
    const partner = labels.of(older)!;
    const share = shares.find((each) => each.partner === partner);
    if (!share) shares.push({ partner, paths: [shared.path] });
    else if (!share.paths.includes(shared.path)) share.paths.push(shared.path);
  }
  for (const { object, at, fields } of eventsOf(trace, "state")) objects.get(object)?.states.push({ at, fields });
  return objects;
}
