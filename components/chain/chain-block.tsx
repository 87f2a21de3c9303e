import type { ReactNode } from "react";
import type { ChainGroup, LinkRow } from "@/lib/report/chain/types";
import { onDemand } from "../ui/on-demand";
import { ChainRow } from "./chain-row";
// With the page's own styles, so that a recorded picture is right at first paint.
import "./flow/flow.css";
import "./flow/flow-controls.css";

const FlowPicture = onDemand("The flow picture", async () => (await import("./flow/flow-picture")).FlowPicture);

export interface RowOptions {
  markedLink: number | undefined;
  countsAreExact: boolean;
  /** How far the stepper has got. */
  tick: number;
  onPoint(link: number | undefined): void;
}

interface ChainBlockProps extends RowOptions {
  group: ChainGroup;
  /** Those of its rows that there is room to draw. */
  rows: LinkRow[];
  /** Set if it can be folded to a line. */
  fold?: { isOpen: boolean; onToggle(): void };
  hasPicture: boolean;
}

/** One chain: what it starts from, its flow picture and its rows. */
export function ChainBlock({
  group,
  rows,
  fold,
  hasPicture,
  markedLink,
  tick,
  ...rowProps
}: ChainBlockProps): ReactNode {
  const { head, subject, owner, line, picture } = group;
  const isFolded = fold?.isOpen === false;
  const hasRails = rows.some(({ passes }) => passes[0]?.flow?.track?.handler);
  const isMarked = group.rows.some(({ id }) => id === markedLink);
  const heading = (
    <>
      <code>
        {head}
        {isFolded && <span>{group.rows.map(({ name }) => (name === "await" ? "" : `.${name}`))}</span>}
      </code>
      {!isFolded && subject?.includes("#") && <span className="object-label">{subject}</span>}
      <span className="line-number">
        {owner && `in ${owner}, `}line {line}
      </span>
    </>
  );

  return (
    <div className={`chain${isFolded ? " is-folded" : ""}${isMarked ? " is-marked" : ""}`}>
      {fold ? (
        <button type="button" className="chain-head" aria-expanded={fold.isOpen} onClick={fold.onToggle}>
          {heading}
        </button>
      ) : (
        <p className="chain-head">{heading}</p>
      )}
      {picture && hasPicture && !isFolded && (
        <FlowPicture picture={picture} tick={tick} markedLink={markedLink} onPoint={rowProps.onPoint} />
      )}
      <ol className={hasRails ? "has-rails" : undefined} hidden={isFolded}>
        {rows.map((row) => (
          <ChainRow key={row.id} row={row} isMarked={row.id === markedLink} hasRails={hasRails} {...rowProps} />
        ))}
      </ol>
    </div>
  );
}
