import type { ChainView, LinkRow, Pass } from "./types";

/** Something that happened to one of the reader's links. `from` and `at` are the ticks where it began and ended. */
export type Moment = { from: number; at: number; row: LinkRow } & (
  | { kind: "link"; pass: Pass }
  | { kind: "await" }
  | { kind: "started" | "finished" | "failed" | "fulfilled" | "rejected" | "resumed"; value?: string }
);

/** The run in order of time: what the stepper walks through, and what the timeline lists. */
export function momentsOf({ chains, waits, lanes }: ChainView): Moment[] {
  const rows = new Map(chains.flatMap((chain) => chain.rows).map((row) => [row.id, row]));
  const moments: Moment[] = [];
  for (const row of rows.values()) {
    for (const pass of row.passes) {
      moments.push({ kind: "link", from: pass.calledAt, at: pass.at, row, pass });
      if (!pass.settled) continue;
      const { at, rejected, value } = pass.settled;
      moments.push({ kind: rejected ? "rejected" : "fulfilled", from: at, at, row, value });
    }
  }
  for (const { link, calledAt, bars } of lanes) {
    const row = rows.get(link);
    const pass = row?.passes.find((each) => each.calledAt === calledAt);
    if (!row || !pass) continue;
    for (const { from, to, failed } of bars) {
      if (from > pass.at) moments.push({ kind: "started", from, at: from, row });
      if (to && to > pass.at && !pass.settled)
        moments.push({ kind: failed ? "failed" : "finished", from: to, at: to, row });
    }
  }
  for (const { at, link, done, value } of waits) {
    const row = rows.get(link);
    if (row) moments.push(done ? { kind: "resumed", from: at, at, row, value } : { kind: "await", from: at, at, row });
  }
  return moments.sort((a, b) => a.at - b.at);
}

/** The last tick to show at a step: everything up to the beginning of the next one. */
export function tickAfter(moments: readonly Moment[], step: number | undefined): number {
  const [moment, next] = step === undefined ? [] : moments.slice(step, step + 2);
  if (!moment) return Infinity;
  return next ? Math.max(moment.at, next.from - 1) : moment.at;
}
