import { type ReactNode, useState } from "react";
import type { ItemTable } from "@/lib/report/flow/types";

interface DisclosureProps {
  className: string;
  summary: ReactNode;
  table?: ItemTable;
}

/** A line that opens to a table. The table is not drawn until then, since a panel may have hundreds. */
export function Disclosure({ className, summary, table }: DisclosureProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  if (!table) return <p className={className}>{summary}</p>;
  return (
    <details className={className} onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && <Table {...table} />}
    </details>
  );
}

function Table({ head, rows, note }: ItemTable): ReactNode {
  return (
    <div className="items" role="group" aria-label="Table" tabIndex={0}>
      <table>
        {note && <caption>{note}</caption>}
        <thead>
          <tr>
            {head.map((name, index) => (
              <th key={index}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ cells, isDropped, changed }, row) => (
            <tr key={row} className={isDropped ? "is-dropped" : undefined}>
              {cells.map((text, index) => (
                <td key={index}>{changed?.includes(index) ? <mark>{text}</mark> : text}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
