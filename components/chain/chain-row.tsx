import { memo, type ReactNode } from "react";
import type { Change } from "@/lib/report/trace";
import type { LinkRow, Pass } from "@/lib/report/chain/types";
import { changeText, mainChanges, notesOf, warningsOf } from "@/lib/report/chain/words";
import { OutcomeBadge } from "./outcome-badge";

const mostChanges = 4;
/** A longer type gets a line of its own, folded. */
const shortType = 72;

interface ChainRowProps {
  row: LinkRow;
  isMarked: boolean;
  countsAreExact: boolean;
  onPoint(link: number | undefined): void;
}

export const ChainRow = memo(function ChainRow({ row, isMarked, countsAreExact, onPoint }: ChainRowProps): ReactNode {
  const { id, name, code, type, count, passes } = row;
  const [first, ...later] = passes;
  const isCut = count > passes.length;
  const times = `×${count.toLocaleString("en")}${!countsAreExact && passes.length > 1 ? " or more" : ""}`;

  return (
    <li
      className={isMarked ? "link is-marked" : "link"}
      data-name={first && name}
      data-link={first?.outcome}
      onPointerEnter={() => onPoint(id)}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && onPoint(undefined)}
    >
      <p className="link-head">
        <code className="link-code">{code}</code>
        {type && type.length <= shortType && <code className="link-type">: {type}</code>}
        {count > 1 && <span className="link-count">{times}</span>}
      </p>
      {type && type.length > shortType && (
        <details className="long-type">
          <summary>
            <code className="link-type">{type}</code>
          </summary>
        </details>
      )}
      {first ? <PassDetails pass={first} /> : <p className="link-note">Not reached.</p>}
      {later.length > 0 && (
        <details className="passes">
          <summary>
            {isCut ? `Later passes (cut after the first ${passes.length})` : `Later passes (${later.length})`}
          </summary>
          <ol>
            {later.map((pass) => (
              <li key={pass.at}>
                <PassDetails pass={pass} />
              </li>
            ))}
          </ol>
        </details>
      )}
    </li>
  );
});

function PassDetails({ pass }: { pass: Pass }): ReactNode {
  const changes = mainChanges(pass);
  return (
    <div className="pass">
      <OutcomeBadge outcome={pass.outcome} /> {pass.result && <span className="object-label">{pass.result}</span>}{" "}
      {pass.value && <code className="link-value">{pass.value}</code>}
      {changes.slice(0, mostChanges).map((change) => (
        <ChangeLine key={change.path} change={change} />
      ))}
      {changes.length > mostChanges && <p className="link-note">And {changes.length - mostChanges} more fields.</p>}
      {warningsOf(pass).map((warning) => (
        <p key={warning} className="link-warning">
          {warning}
        </p>
      ))}
      {notesOf(pass).map((note) => (
        <p key={note} className="link-note">
          {note}
        </p>
      ))}
    </div>
  );
}

function ChangeLine({ change }: { change: Change }): ReactNode {
  return (
    <code className="change">
      <span>{change.path}</span> {changeText(change)}
    </code>
  );
}
