import type { LinkType } from "../analysis";
import type { LinkRecord, Share, Sites, TraceEvent } from "../trace";
import { createLabels, type Labels } from "./labels";
import type { ChainGroup, ChainView, LinkRow, Pass, PictureObject } from "./types";

type EventOf<Kind> = Extract<TraceEvent, { kind: Kind }>;

/** Joins what the syntax, the checker and the run each know about the links. Types may still be missing. */
export function buildChainView(sites: Sites, trace: readonly TraceEvent[], types: readonly LinkType[] = []): ChainView {
  const events = <Kind extends TraceEvent["kind"]>(kind: Kind): EventOf<Kind>[] =>
    trace.filter((event): event is EventOf<Kind> => event.kind === kind);
  const records = withoutLoneReads(events("link"), sites).sort((a, b) => a.calledAt - b.calledAt);
  const packageHead = (link: number): string | undefined =>
    types[link]?.fromPackage ? sites.chains[sites.links[link]!.chain]?.head : undefined;
  const labels = createLabels(trace, records, packageHead);
  const counts = new Map(events("count").map(({ link, count }) => [link, count]));
  const settlements = new Map(events("settled").map((event) => [event.calledAt, event]));

  const passes = new Map<LinkRecord, Pass>();
  const byLink = sites.links.map((): LinkRecord[] => []);
  for (const record of records) {
    byLink[record.link]?.push(record);
    passes.set(record, describePass(record, labels, types[record.link], settlements.get(record.calledAt)));
  }

  const groups = sites.chains.map((site) => ({ site, rows: [] as LinkRow[], records: [] as LinkRecord[] }));
  for (const [id, { chain, isRead, ...site }] of sites.links.entries()) {
    const own = byLink[id]!;
    const group = groups[chain]!;
    group.records.push(...own);
    if (own.length === 0 && isRead) continue;
    const count = counts.get(id) ?? own.length;
    group.rows.push({ ...site, id, type: types[id]?.text, count, passes: own.map((record) => passes.get(record)!) });
  }

  const ran = groups.filter((group) => group.records.length > 0);
  ran.sort(
    (a, b) =>
      Number(a.site.scope !== "top") - Number(b.site.scope !== "top") ||
      a.records[0]!.calledAt - b.records[0]!.calledAt,
  );
  const toGroup = ({ site: { scope: _, ...site }, rows }: (typeof ran)[number]): ChainGroup => {
    const first = rows[0]!;
    // Plain fields on the way to the first link, as in `this.items.push(…)`, belong to the head.
    const reads = sites.links.filter(({ chain }, id) => id < first.id && chain === sites.links[first.id]!.chain);
    return {
      ...site,
      head: site.head + reads.map(({ code }) => code).join(""),
      subject: first.passes[0]?.receiver,
      rows,
    };
  };
  const isInner = (group: (typeof ran)[number]): boolean => group.records.every((record) => record.inner);
  const own = records.filter((record) => !record.inner);
  const objects = pictureObjects(own, passes, events("state"), labels);
  const pictured = new Set(objects.map(({ label }) => label));
  const picturedLabel = (object?: number): string | undefined =>
    [labels.of(object)].find((label) => pictured.has(label ?? ""));
  const names = events("name").map(({ at, variable, object }) => ({ at, variable, label: picturedLabel(object) }));

  return {
    chains: ran.filter((group) => !isInner(group)).map(toGroup),
    inner: ran.filter(isInner).map(toGroup),
    objects,
    names,
    waits: events("await").map(({ at, link, done, object, value }) => ({
      at,
      link,
      done,
      value: value ?? labels.of(object),
    })),
    cut: events("trace-cut").at(-1)?.reason,
  };
}

/** `map.size` on its own is a getter, but continues no chain. */
function withoutLoneReads(records: LinkRecord[], { links }: Sites): LinkRecord[] {
  const chainOf = (record: LinkRecord): number | undefined => links[record.link]?.chain;
  const isLoneRead = (record: LinkRecord): boolean => links[record.link]?.isRead === true && record.outcome === "value";
  const real = new Set(records.filter((record) => !isLoneRead(record)).map(chainOf));
  return records.filter((record) => real.has(chainOf(record)));
}

function describePass(record: LinkRecord, labels: Labels, type?: LinkType, settled?: EventOf<"settled">): Pass {
  const { calledAt, at, outcome, value, changes, copy, partial } = record;

  return {
    calledAt,
    at,
    outcome,
    value,
    partial: type?.fromPackage ? undefined : partial,
    // A package's caches and internals change in ways that say nothing about the chain.
    changes: type?.fromPackage && outcome !== "same" ? [] : changes,
    receiver: labels.of(record.receiver),
    result: labels.of(record.result),
    copy: copy && { changes: copy.changes, shares: type ? riskyShares(copy.shares, type) : [] },
    really: narrowerClass(labels.info(record.result), type),
    settled: settled && {
      at: settled.at,
      rejected: settled.rejected,
      value: settled.value ?? labels.of(settled.object) ?? "",
    },
  };
}

function narrowerClass(object: EventOf<"object"> | undefined, type: LinkType | undefined): Pass["really"] {
  const [actual, ...bases] = object?.classes ?? [];
  const typed = type?.named;
  if (!typed || !actual || actual === typed.name || object?.isFunction) return;
  // A plain object or a Proxy has no bases, and no class worth naming.
  const isNarrower = typed.isInterface ? bases.length > 0 && actual !== "Object" : bases.includes(typed.name);
  return isNarrower ? { typed: typed.name, actual } : undefined;
}

/** The outermost shared containers whose types let them be changed. */
function riskyShares(shares: readonly Share[], { readOnly, fromPackage }: LinkType): Share[] {
  if (fromPackage) return [];
  const risky = shares.filter(({ shape }) => !readOnly.some((path) => shape === path || shape.startsWith(`${path}[`)));
  return risky.filter(
    ({ path }) => !risky.some((outer) => path.startsWith(`${outer.path}.`) || path.startsWith(`${outer.path}[`)),
  );
}

function pictureObjects(
  records: LinkRecord[],
  passes: Map<LinkRecord, Pass>,
  states: EventOf<"state">[],
  labels: Labels,
): PictureObject[] {
  const objects = new Map<number, PictureObject>();
  const add = (id: number | undefined, origin: Omit<PictureObject, "label" | "states">): void => {
    if (id !== undefined && !objects.has(id)) objects.set(id, { label: labels.of(id)!, states: [], ...origin });
  };
  for (const record of records) {
    const { receiver, copy } = passes.get(record)!;
    const isClass = receiver !== undefined && !receiver.includes("#");
    if (!isClass) add(record.receiver, { bornAt: record.calledAt, shares: [] });
    const origin = copy ? { copiedFrom: receiver } : { madeBy: isClass ? undefined : receiver };
    add(record.result, { bornAt: record.at, shares: copy?.shares.map(({ path }) => path) ?? [], ...origin });
  }
  for (const { object, at, fields } of states) objects.get(object)?.states.push({ at, fields });
  return [...objects.values()];
}
