import type { LinkType } from "../analysis";
import type { LinkRecord, Sites } from "../trace";
import { groupBy } from "./events";
import type { ChainGroup, ChainView, LinkRow, Pass } from "./types";

/** Leaves out what would only add noise: a getter that continues no chain, and a pipe that repeats its last step. */
export function recordsToShow(records: readonly LinkRecord[], { links }: Sites): LinkRecord[] {
  const chainOf = (record: LinkRecord): number | undefined => links[record.link]?.chain;
  const isLoneRead = (record: LinkRecord): boolean => links[record.link]?.isRead === true && record.outcome === "value";
  const real = new Set(records.filter((record) => !isLoneRead(record)).map(chainOf));
  const stages = groupBy(records, ({ link }) => links[link]?.stageOf);
  const repeatsStage = (pipe: LinkRecord): boolean => {
    const last = stages.get(pipe.link)?.findLast(({ at }) => pipe.calledAt < at && at < pipe.at);
    if (!last || last.result !== pipe.result) return false;
    return (
      pipe.result !== undefined ||
      (last.outcome === pipe.outcome && last.value === pipe.value && pipe.outcome !== "promise")
    );
  };
  return records.filter((record) => real.has(chainOf(record)) && !repeatsStage(record));
}

export interface RowFacts {
  sites: Sites;
  types: readonly LinkType[];
  /** In the order of their calls. */
  records: readonly LinkRecord[];
  /** How often each link ran, whether or not it is shown. */
  counts: ReadonlyMap<number, number>;
  passOf(record: LinkRecord): Pass;
}

/** Every chain with its rows, whether it ran or not. */
export function groupChains({ sites, types, records, counts, passOf }: RowFacts): Pick<ChainView, "chains" | "inner"> {
  const byLink = groupBy(records, ({ link }) => link);
  const linksByChain = groupBy([...sites.links.entries()], ([, { chain }]) => chain);

  const groups = sites.chains.flatMap(({ scope, ...site }, chain) => {
    const links = linksByChain.get(chain) ?? [];
    const own = links.flatMap(([id]) => byLink.get(id) ?? []);
    const rows: LinkRow[] = [];
    let head = site.head;
    for (const [id, { isRead, stageOf, head: wholeHead, chain: _, ...link }] of links) {
      const passes = (byLink.get(id) ?? []).map(passOf);
      const count = counts.get(id) ?? 0;
      const mightBeData = isRead || stageOf !== undefined;
      const wasPassed = isRead && (counts.has(id) || links.some(([later]) => later > id && counts.has(later)));
      const hasStageRows = rows.length > 0 && sites.links[rows.at(-1)!.id]!.stageOf === id;
      if (passes.length > 0 || (mightBeData ? types[id]?.isLink && !wasPassed : !hasStageRows))
        rows.push({ ...link, id, type: types[id]?.text, count, passes });
      // Plain fields on the way to the first link, as in `this.items.push(…)`, belong to the head.
      else if (rows.length === 0 && isRead) head = wholeHead ?? head + link.code;
    }
    const isLoneRead = own.length === 0 && rows.length === 1 && sites.links[rows[0]!.id]!.isRead;
    if (rows.length === 0 || isLoneRead) return [];
    const group: ChainGroup = { ...site, head, subject: rows[0]!.passes[0]?.receiver, rows };
    const isInner = own.length > 0 ? own.every((record) => record.inner) : scope === "inner";
    const rank = own.length === 0 ? 2 : Number(scope !== "top");
    return { group, isInner, rank, calledAt: own[0]?.calledAt ?? 0 };
  });
  groups.sort((a, b) => a.rank - b.rank || a.calledAt - b.calledAt);

  // The unused methods of an imported file would bury the rest.
  const matters = ({ group, rank }: (typeof groups)[number]): boolean =>
    rank < 2 || group.rows.length > 1 || group.file === sites.chains[0]!.file;
  const chains = putArgumentsAfter(groups.filter(({ isInner }) => !isInner).map(({ group }) => group));
  const inner = groups.filter((entry) => entry.isInner && matters(entry)).map(({ group }) => group);
  return chains.length > 0 ? { chains, inner } : { chains: inner, inner: [] };
}

/** A chain's arguments run before it does, but the reader is looking for the chain. */
function putArgumentsAfter(groups: readonly ChainGroup[]): ChainGroup[] {
  const holders = new Map<ChainGroup, ChainGroup>();
  let holder: ChainGroup | undefined;
  for (const group of groups.toSorted((a, b) => a.file.localeCompare(b.file) || a.start - b.start || b.end - a.end)) {
    // What a chain starts from is not among its arguments.
    const isInside =
      holder?.file === group.file && holder.rows.some((row) => row.start <= group.start && group.end <= row.end);
    if (isInside) holders.set(group, holder!);
    else if (holder?.file !== group.file || group.end > holder.end) holder = group;
  }
  const places = new Map(groups.map((group, place) => [group, place]));
  const placeOf = (group: ChainGroup): number =>
    Math.max(places.get(group)!, (places.get(holders.get(group)!) ?? -1) + 0.5);
  const isOnNamespace = ({ rows, subject }: ChainGroup): boolean =>
    rows.length === 1 && subject !== undefined && !subject.includes("#") && !rows[0]!.passes[0]!.warnings[0];
  return groups
    .toSorted((a, b) => placeOf(a) - placeOf(b))
    .map((group) => (holders.has(group) && isOnNamespace(group) ? { ...group, isNested: true } : group));
}
