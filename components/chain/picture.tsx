import { memo, type ReactNode } from "react";
import type { Moment } from "@/lib/report/chain/moments";
import { type Box, mostBoxes, pictureAt } from "@/lib/report/chain/picture";
import type { ChainView } from "@/lib/report/chain/types";

const mostFields = 5;

interface PictureProps {
  view: ChainView;
  tick: number;
  moment: Moment | undefined;
}

/** Objects as boxes, in trees. It is drawn from nested lists, which are also its text equivalent. */
export const Picture = memo(function Picture({ view, tick, moment }: PictureProps): ReactNode {
  const current = moment?.kind === "link" ? (moment.pass.result ?? moment.pass.receiver) : undefined;
  const since = moment?.kind === "link" ? moment.from : moment ? moment.from - 1 : Infinity;
  return (
    <>
      <p className="panel-heading">Objects</p>
      <div className="picture" role="group" aria-label="Objects" tabIndex={0}>
        <Branches boxes={pictureAt(view, tick, since)} current={current} />
      </div>
      {view.objects.length > mostBoxes && (
        <p className="link-note">
          The picture shows the first {mostBoxes} of {view.objects.length} objects. Of the rest, only the latest are
          watched for sharing.
        </p>
      )}
    </>
  );
});

function Branches({ boxes, current }: { boxes: Box[]; current: string | undefined }): ReactNode {
  return (
    <ul>
      {boxes.map((box) => (
        <li key={box.object.label} className={box.exists ? undefined : "not-yet"}>
          <Arrows box={box} />
          <ObjectBox box={box} isCurrent={box.object.label === current} />
          {box.children.length > 0 && <Branches boxes={box.children} current={current} />}
        </li>
      ))}
    </ul>
  );
}

function Arrows({ box: { object } }: { box: Box }): ReactNode {
  const { source, shares } = object;
  if (!source) return null;
  const target = <span className="visually-hidden"> {source.label}:</span>;
  const shared = shares.filter(({ partner }) => partner === source.label);
  return (
    <div className="arrows">
      <span className="arrow">
        {source.arrow}
        {target}
      </span>
      {shared.length > 0 && (
        <span className="arrow is-share">
          shares {shared.flatMap(({ paths }) => paths).join(", ")}
          <span className="visually-hidden"> with</span>
          {target}
        </span>
      )}
    </div>
  );
}

function ObjectBox({
  box: { object, variables, fields, children },
  isCurrent,
}: {
  box: Box;
  isCurrent: boolean;
}): ReactNode {
  // An unnamed object in the middle of a chain matters little once the chain has moved on.
  const isPassing = variables.length === 0 && children.length > 0 && !isCurrent;
  const shown = isPassing ? [] : fields.toSorted((a, b) => Number(b.changed) - Number(a.changed)).slice(0, mostFields);
  return (
    <div className={isCurrent ? "box is-current" : "box"} data-object={object.label}>
      <p className="box-head">
        <span className="object-label">{object.label}</span>
        {variables.length > 0 && <span className="visually-hidden"> named </span>}
        {variables.map((variable) => (
          <code key={variable} className="variable">
            {variable}{" "}
          </code>
        ))}
      </p>
      {fields
        .filter((field) => shown.includes(field))
        .map(({ path, text, changed }) => (
          <code key={path} className={changed ? "box-field is-changed" : "box-field"}>
            <span>{path}</span> {text}
          </code>
        ))}
      {!isPassing && fields.length > mostFields && <span className="box-field">…</span>}
      {object.shares
        .filter(({ partner }) => partner !== object.source?.label)
        .map(({ paths, partner }, index) => (
          <span key={index} className="box-field is-share">
            shares {paths.join(", ")} with {partner}
          </span>
        ))}
    </div>
  );
}
