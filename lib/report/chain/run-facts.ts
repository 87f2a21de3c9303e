import type { LinkType } from "../analysis";
import type { LinkRecord, Sites, TraceEvent } from "../trace";
import { eventsOf, groupBy } from "./events";

/** A sentence for a row. */
export interface Remark {
  record: LinkRecord;
  text: string;
  isWarning: boolean;
}

/** The evidence that notes and warnings are drawn from. */
export interface RunFacts {
  sites: Sites;
  types: readonly LinkType[];
  trace: readonly TraceEvent[];
  /** In the order in which they ended. */
  records: readonly LinkRecord[];
  /** The passes that returned a copy, and put their work into the original. */
  missedCopies: readonly LinkRecord[];
  /** The passes of one run of a chain, of which this is one. */
  chainRun(record: LinkRecord): readonly LinkRecord[];
  /** Whether the chain's result was put into this variable, as in `query = query.where(…)`. */
  isAssignedTo(record: LinkRecord, variable: string): boolean;
  printedBetween(from: number, to: number): boolean;
}

export function gatherFacts(
  sites: Sites,
  types: readonly LinkType[],
  trace: readonly TraceEvent[],
  shown: readonly LinkRecord[],
  lines: readonly { at: number }[],
): RunFacts {
  const records = shown.toSorted((a, b) => a.at - b.at);
  const runs = new Map<LinkRecord, LinkRecord[]>();
  for (const passes of groupBy(records, ({ link }) => sites.links[link]?.chain).values()) {
    let run: LinkRecord[] = [];
    for (const record of passes) {
      if (run.length > 0 && record.link <= run.at(-1)!.link) run = [];
      run.push(record);
      runs.set(record, run);
    }
  }
  const namings = groupBy(eventsOf(trace, "name"), ({ variable }) => variable);

  return {
    sites,
    types,
    trace,
    records,
    missedCopies: records.filter(({ missedCopy }) => missedCopy),
    chainRun: (record) => runs.get(record)!,
    isAssignedTo(record, variable) {
      const { result, at } = runs.get(record)!.at(-1)!;
      return result !== undefined && namings.get(variable)?.find((naming) => naming.at > at)?.object === result;
    },
    printedBetween: (from, to) => lines.some(({ at }) => from < at && at < to),
  };
}

/** What a pass was called on, as the code names it: `base` or `this.filters`. Only the first of a chain has a name. */
export function variableBefore({ sites, chainRun }: RunFacts, record: LinkRecord): string | undefined {
  if (chainRun(record)[0] !== record) return;
  const { chain } = sites.links[record.link]!;
  let fields = "";
  for (let id = record.link - 1; sites.links[id]?.chain === chain; id--) fields = sites.links[id]!.code + fields;
  const code = sites.chains[chain]!.head + fields;
  return /^[\p{L}_$][\p{L}\d_$#.[\]"']*$/u.test(code) && code !== "super" ? code : undefined;
}
