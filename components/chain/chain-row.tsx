import { memo, type ReactNode, useState } from "react";
import type { LinkRow } from "@/lib/report/chain/types";
import type { Track } from "@/lib/report/flow/types";
import { shortType } from "@/lib/report/short-type";
import { Disclosure } from "./disclosure";
import { PassDetails } from "./pass-details";
import "./row-flow.css";

const longestType = 56;

interface ChainRowProps {
  row: LinkRow;
  isMarked: boolean;
  /** It is a step of a promise chain, whose track runs beside the rows. */
  hasRails: boolean;
  /** False if the run was ended from outside, which may have been in the middle of a link. */
  countsAreExact: boolean;
  onPoint(link: number | undefined): void;
}

export const ChainRow = memo(function ChainRow(props: ChainRowProps): ReactNode {
  const { row, isMarked, hasRails, countsAreExact, onPoint } = props;
  const { id, name, code, type, count, passes, calls } = row;
  const [first, ...later] = passes;
  const isCut = count > passes.length;
  const times = `×${count.toLocaleString("en")}${!countsAreExact && passes.length > 1 ? " or more" : ""}`;
  const absence =
    count > 0 ? "Ran, but was not recorded." : countsAreExact ? "Not run." : "Not run, or still running when stopped.";

  return (
    <li
      className={isMarked ? "link is-marked" : "link"}
      data-id={id}
      data-name={name}
      data-link={first?.outcome}
      data-calls={calls?.count}
      data-unreached={count === 0 ? "" : undefined}
      onPointerEnter={() => onPoint(id)}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && onPoint(undefined)}
    >
      <p className="link-head">
        <code className="link-code">{code}</code>
        {type && <LinkType type={type} />}
        {count > 1 && <span className="link-count">{times}</span>}
      </p>
      {first ? (
        <PassDetails pass={first}>
          {calls?.functions.map(({ text, isIdle, varies, sample, table }, index) => (
            <Disclosure
              key={index}
              className={isIdle ? "calls is-idle" : "calls"}
              table={table}
              summary={
                <span data-varies={varies} title={varies && "Each engine sorts in its own way, so this may differ"}>
                  {text} {sample && <code>{sample}</code>}
                </span>
              }
            />
          ))}
        </PassDetails>
      ) : (
        <p className="link-note">{absence}</p>
      )}
      {later.length > 0 && (
        <details className="passes" open={later.some(({ warnings }) => warnings[0])}>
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
      {hasRails && first?.flow?.track && <Rails {...first.flow.track} />}
    </li>
  );
});

function LinkType({ type }: { type: string }): ReactNode {
  const [isWhole, setIsWhole] = useState(false);
  const short = shortType(type, longestType);
  if (short === type) return <code className="link-type">: {type}</code>;
  return (
    <code className="link-type">
      :{" "}
      <button type="button" title="Whole type" aria-expanded={isWhole} onClick={() => setIsWhole(!isWhole)}>
        {isWhole ? type : short}
      </button>
    </code>
  );
}

/** Values travel down the left rail and errors down the right. A handler that ran is a stop on the way. */
function Rails({ from, to, handler }: Track): ReactNode {
  const [start, end] = [from ?? to, to ?? from].map((rail) => (rail === "error" ? 16 : 5));
  return (
    <svg className="rails" aria-hidden>
      {from && <line className={`is-${from}`} x1={start} x2={start} y2="13" />}
      {to && <path className={`is-${to}`} d={`M${start} 13C${start} 28 ${end} 24 ${end} 40V9999`} />}
      <circle className={`is-${from ?? to} is-${handler}`} cx={start} cy="13" r="3.5" />
    </svg>
  );
}
