import { type ReactNode, useState } from "react";
import type { ChainGroup } from "@/lib/report/chain/types";
import { ChainRow } from "./chain-row";

/** Rows past this many wait for a click, so that a huge program does not stall the page after each run. */
const rowsAtFirst = 150;

interface ChainListProps {
  groups: ChainGroup[];
  /** Hides the list behind this summary. Its rows are not drawn until it is opened. */
  foldedAs?: string;
  markedLink: number | undefined;
  countsAreExact: boolean;
  onPoint(link: number | undefined): void;
}

export function ChainList({ groups, foldedAs, markedLink, ...rowProps }: ChainListProps): ReactNode {
  const [isOpen, setIsOpen] = useState(!foldedAs);
  const [most, setMost] = useState(rowsAtFirst);
  const rows = groups.flatMap((group) => group.rows);
  const shown = new Set(isOpen ? rows.slice(0, most) : []);

  const list = (
    <>
      {groups
        .filter((group) => shown.has(group.rows[0]!))
        .map(({ head, subject, owner, line, rows: own }) => (
          <div className="chain" key={own[0]!.id}>
            <p className="chain-head">
              <code>{head}</code>
              {subject?.includes("#") && <span className="object-label">{subject}</span>}
              <span className="line-number">
                {owner && `in ${owner}, `}line {line}
              </span>
            </p>
            <ol>
              {own.map(
                (row) =>
                  shown.has(row) && <ChainRow key={row.id} row={row} isMarked={row.id === markedLink} {...rowProps} />,
              )}
            </ol>
          </div>
        ))}
      {isOpen && rows.length > most && (
        <button type="button" className="button chain-more" onClick={() => setMost(Infinity)}>
          Show all {rows.length} links
        </button>
      )}
    </>
  );

  if (!foldedAs) return list;
  return (
    <details className="chain-inner needs-script" onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>
        {foldedAs} ({rows.length})
      </summary>
      {list}
    </details>
  );
}
