import { type ReactNode, useState } from "react";
import type { ChainGroup } from "@/lib/report/chain/types";
import { ChainBlock, type RowOptions } from "./chain-block";
import type { Followed } from "./use-followed";

/** Rows past this many wait for a click, so that a huge program does not stall the page after each run. */
const rowsAtFirst = 150;
/** With more chains and more rows than these, each chain is folded to a line until it is wanted. */
const [fewChains, fewRows] = [5, 20];

interface ChainListProps extends RowOptions {
  groups: ChainGroup[];
  /** Hides the list behind this summary. Its rows are not drawn until it is opened. */
  foldedAs?: string;
  followed: Followed | undefined;
}

const keyOf = ({ rows }: ChainGroup): number => rows[0]!.id;
const hasWarning = ({ rows }: ChainGroup): boolean =>
  rows.some(({ passes }) => passes.some(({ warnings }) => warnings[0]));

export function ChainList({ groups, foldedAs, followed, ...options }: ChainListProps): ReactNode {
  // What the reader opened or closed by hand holds until the cursor leads somewhere else.
  const [chosen, setChosen] = useState<{ since?: Followed; open: Record<string, boolean> }>({ open: {} });
  const [most, setMost] = useState(rowsAtFirst);
  const open = chosen.since === followed ? chosen.open : {};
  const choose = (key: number | "list", isOpen: boolean): void =>
    setChosen({ since: followed, open: { ...open, [key]: isOpen } });

  const rows = groups.flatMap((group) => group.rows);
  const current = groups.find((group) => group.rows.some(({ id }) => id === followed?.link));
  const isMany = groups.length > fewChains && rows.length > fewRows;
  const isListed = !foldedAs || (open.list ?? (current !== undefined || groups.some(hasWarning)));
  const early = new Set(rows.slice(0, most));

  const blocks = (isListed ? groups : []).map((group) => {
    const key = keyOf(group);
    const isWanted = group === current || hasWarning(group);
    if (!isWanted && !early.has(group.rows[0]!)) return null;
    const threw = group.rows.some(({ passes }) => passes[0]?.outcome === "threw");
    const isOpen = open[key] ?? (threw || group === (followed ? current : groups[0]));
    return (
      <ChainBlock
        key={key}
        group={group}
        rows={group.rows.filter((row, at) => early.has(row) || row.id === followed?.link || (isWanted && at < most))}
        fold={isMany && !hasWarning(group) ? { isOpen, onToggle: () => choose(key, !isOpen) } : undefined}
        // One step alone is told well enough by its row, unless it is all that there is.
        hasPicture={isMany || groups.length < 3 || (group.picture?.columns.length ?? 0) > 2}
        {...options}
      />
    );
  });
  const more = isListed && rows.length > most && (
    <button key="more" type="button" className="button chain-more" onClick={() => setMost(Infinity)}>
      Show all {rows.length} links
    </button>
  );

  if (!foldedAs) return [...blocks, more];
  return (
    <details
      className="chain-inner needs-script"
      open={isListed}
      onToggle={({ currentTarget }) => currentTarget.open !== isListed && choose("list", currentTarget.open)}
    >
      <summary>
        {foldedAs} ({rows.length})
      </summary>
      {blocks}
      {more}
    </details>
  );
}
