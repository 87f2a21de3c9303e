import type { LinkType } from "../analysis";
import type { LinkRecord, Sites, TraceEvent } from "../trace";
import { eventsOf, groupBy } from "./events";
import { groupChains, recordsToShow } from "./groups";
import { createLabels, type Labels } from "./labels";
import { findLanes } from "./lanes";
import { findOverwrites } from "./overwrites";
import { describePass } from "./passes";
import { findShownShares, type ShownShare } from "./shares";
import type { ChainView, Pass, PictureObject } from "./types";

/** Joins what the syntax, the checker and the run each know about the links. Types, or the run, may be missing. */
export function buildChainView(
  sites: Sites,
  trace: readonly TraceEvent[],
  types: readonly LinkType[] = [],
  _lines: readonly { at: number }[] = [],
): ChainView {
  const all = eventsOf(trace, "link");
  const records = recordsToShow(all, sites).sort((a, b) => a.calledAt - b.calledAt);
  const own = records.filter((record) => !record.inner);
  const packageHead = (link: number): string | undefined =>
    types[link]?.fromPackage ? sites.chains[sites.links[link]!.chain]?.head : undefined;
  const labels = createLabels(trace, records, packageHead);
  const sharesOf = findShownShares(trace, labels, types);
  const overwrites = findOverwrites(own, sites.links, types);
  const handedOut = new Set(own.filter(({ origin }) => origin === "held").map(({ result }) => result));
  const settlements = new Map(eventsOf(trace, "settled").map((event) => [event.calledAt, event]));
  const counts = new Map([...groupBy(all, ({ link }) => link)].map(([link, { length }]) => [link, length]));
  for (const { link, count } of eventsOf(trace, "count")) counts.set(link, count);

  const passOf = (record: LinkRecord): Pass =>
    describePass(record, {
      sites,
      labels,
      type: types[record.link],
      shares: sharesOf(record),
      overwrite: overwrites.get(record),
      isHandedOut: handedOut.has(record.receiver),
      settled: settlements.get(record.calledAt),
    });
  const objects = pictureObjects(own, trace, labels, sharesOf);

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
  sharesOf: (record: LinkRecord) => ShownShare[],
): Map<number | undefined, PictureObject> {
  const objects = new Map<number | undefined, PictureObject>();
  const add = (id: number | undefined, bornAt: number, source?: PictureObject["source"]): void => {
    if (id !== undefined && !objects.has(id) && !labels.isNamed(id))
      objects.set(id, { label: labels.of(id)!, bornAt, source, shares: [], states: [] });
  };

  for (const record of records) {
    const { receiver, result, origin, calledAt, at, sideEffects = [] } = record;
    const shares = sharesOf(record);
    add(receiver, calledAt);
    for (const { partner } of shares) add(partner, calledAt);
    for (const { object } of sideEffects) add(object, calledAt);
    const label = origin === "seen" ? undefined : objects.get(receiver)?.label;
    const arrow = origin === "copy" ? "copied from" : origin === "child" ? "child of" : "returned by";
    add(result, at, label ? { label, arrow } : undefined);
    for (const group of groupBy(
      shares.filter(({ isWritten }) => isWritten),
      (share) => `${share.object} ${share.partner}`,
    ).values()) {
      const { object, partner } = group[0]!;
      objects.get(object)?.shares.push({ paths: group.map(({ path }) => path), partner: labels.of(partner)! });
    }
  }
  for (const { object, at, fields } of eventsOf(trace, "state")) objects.get(object)?.states.push({ at, fields });
  return objects;
}
