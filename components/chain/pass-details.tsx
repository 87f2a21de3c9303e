import { Fragment, type ReactNode } from "react";
import type { Pass } from "@/lib/report/chain/types";
import type { FieldState } from "@/lib/report/trace";
import { Disclosure } from "./disclosure";
import { OutcomeBadge } from "./outcome-badge";

const mostChanges = 4;

/** What one pass of a link returned and did. `children` go between those facts and the remarks on them. */
export function PassDetails({ pass, children }: { pass: Pass; children?: ReactNode }): ReactNode {
  const { outcome, badge, result, summary = [], warnings, notes, flow } = pass;
  const value = flow?.replacesValue ? flow.sample : pass.value;
  const changes = flow?.changes ?? pass.changes;
  return (
    <div className="pass">
      <OutcomeBadge outcome={outcome}>{badge}</OutcomeBadge> {result && <span className="object-label">{result}</span>}{" "}
      {value && <code className="link-value">{value}</code>} <Fields fields={changes.slice(0, mostChanges)} />
      {changes.length > mostChanges && (
        <details className="passes">
          <summary>More changes</summary>
          <Fields fields={changes.slice(mostChanges)} />
        </details>
      )}
      <Fields className="change is-summary" fields={summary} />
      {flow?.gist[0] && <Disclosure className="gist" summary={flow.gist.join(" · ")} table={flow.table} />}
      {flow?.track && (
        <p className="track">
          {flow.track.words.map(({ text, value, isStressed }, index, all) => (
            <span key={index}>
              {isStressed ? <b>{text}</b> : text}
              {value && " "}
              {value && <code>{value}</code>}
              {index < all.length - 1 && " · "}
            </span>
          ))}
        </p>
      )}
      {children}
      {warnings.map((warning, index) => (
        <p key={index} className="link-warning" data-warning="">
          {withCode(warning)}
        </p>
      ))}
      {notes.map((note, index) => (
        <p key={index} className="link-note">
          {withCode(note)}
        </p>
      ))}
    </div>
  );
}

/** A sentence names variables in backticks. One inside a quoted value is part of that value. */
function withCode(sentence: string): ReactNode {
  return sentence
    .split(/("(?:\\.|[^"\\])*"|(?<!\w)'(?:\\.|[^'\\])*'|`[^`\s]+`)/)
    .map((part, index) => (index % 2 && part[0] === "`" ? <code key={index}>{part.slice(1, -1)}</code> : part));
}

function Fields({ fields, className = "change" }: { fields: FieldState[]; className?: string }): ReactNode {
  return fields.map(({ path, text }, index) => (
    <Fragment key={index}>
      <code className={className}>
        <span>{path}</span> {text}
      </code>{" "}
    </Fragment>
  ));
}
