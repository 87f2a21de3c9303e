import { memo, type ReactNode } from "react";
import type { FieldState } from "@/lib/report/trace";
import type { LinkRow, Pass } from "@/lib/report/chain/types";
import { OutcomeBadge } from "./outcome-badge";

const mostChanges = 4;
/** A longer type gets a line of its own, folded. */
const shortType = 72;

interface ChainRowProps {
  row: LinkRow;
  isMarked: boolean;
  /** False if the run was ended from outside, which may have been in the middle of a link. */
  countsAreExact: boolean;
  onPoint(link: number | undefined): void;
}

export const ChainRow = memo(function ChainRow({ row, isMarked, countsAreExact, onPoint }: ChainRowProps): ReactNode {
  const { id, name, code, type, count, passes } = row;
  const [first, ...later] = passes;
  const isCut = count > passes.length;
  const times = `×${count.toLocaleString("en")}${!countsAreExact && passes.length > 1 ? " or more" : ""}`;
  const absence =
    count > 0 ? "Ran, but was not recorded." : countsAreExact ? "Not run." : "Not run, or still running when stopped.";

  return (
    <li
      className={isMarked ? "link is-marked" : "link"}
      data-name={name}
      data-link={first?.outcome}
      data-unreached={count === 0 ? "" : undefined}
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
      {first ? <PassDetails pass={first} /> : <p className="link-note">{absence}</p>}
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
  const { outcome, badge, result, value, summary = [], changes, warnings, notes } = pass;
  return (
    <div className="pass">
      <OutcomeBadge outcome={outcome}>{badge}</OutcomeBadge> {result && <span className="object-label">{result}</span>}{" "}
      {value && <code className="link-value">{value}</code>}
      <Fields className="change" fields={changes.slice(0, mostChanges)} />
      {changes.length > mostChanges && (
        <details className="passes">
          <summary>More changes</summary>
          <Fields className="change" fields={changes.slice(mostChanges)} />
        </details>
      )}
      <Fields className="change is-summary" fields={summary} />
      {warnings.map((warning, index) => (
        <p key={index} className="link-warning" data-warning="">
          {warning}
        </p>
      ))}
      {notes.map((note, index) => (
        <p key={index} className="link-note">
          {note}
        </p>
      ))}
    </div>
  );
}

function Fields({ fields, className }: { fields: FieldState[]; className: string }): ReactNode {
  return fields.map(({ path, text }, index) => (
    <code key={index} className={className}>
      <span>{path}</span> {text}{" "}
    </code>
  ));
}
