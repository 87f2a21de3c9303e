import { memo, type ReactNode, useState } from "react";
import type { OutputLine } from "@/lib/report/run";
import type { Moment } from "@/lib/report/chain/moments";
import type { ChainView } from "@/lib/report/chain/types";
import { Lanes } from "./lanes";

const mostEntries = 60;
const longestText = 120;
const kindWords = {
  link: "called",
  await: "await",
  started: "started",
  finished: "finished",
  failed: "failed",
  fulfilled: "settled",
  rejected: "rejected",
  resumed: "resumed",
  printed: "printed",
};

interface TimelineProps {
  view: ChainView;
  moments: Moment[];
  lines: OutputLine[];
  tick: number;
  current: Moment | undefined;
}

function detailOf(moment: Moment): string {
  if (moment.kind === "link" || moment.kind === "await") return moment.row.code;
  const value = !moment.value || moment.value === "undefined" ? "" : `with ${moment.value}`;
  return moment.kind === "resumed" ? value : `${moment.row.code} ${value}`;
}

/** The lanes, and the same events as a list, which a screen reader gets even while it is not shown. */
export const Timeline = memo(function Timeline({ view, moments, lines, tick, current }: TimelineProps): ReactNode {
  const [isList, setIsList] = useState(false);
  const entries = [
    ...moments.map((moment) => ({ at: moment.from, kind: moment.kind, text: detailOf(moment) })),
    ...lines.slice(0, mostEntries + 1).map(({ at, text }) => ({ at, kind: "printed" as const, text })),
  ].sort((a, b) => a.at - b.at);

  return (
    <>
      <p className="panel-heading timeline-heading">
        Timeline
        <button type="button" className="needs-script" onClick={() => setIsList(!isList)}>
          {isList ? "Show as lanes" : "Show as a list"}
        </button>
      </p>
      {!isList && <Lanes view={view} lines={lines} tick={tick} />}
      <ol className={isList ? "timeline" : "visually-hidden"} aria-label="Timeline">
        {entries.slice(0, mostEntries).map(({ at, kind, text }) => (
          <li
            key={at}
            className={`is-${kind} ${at > tick ? "is-later" : ""}`}
            aria-current={at === current?.from ? "step" : undefined}
          >
            <span>{kindWords[kind]}</span>{" "}
            <code>{text.length > longestText ? `${text.slice(0, longestText)}…` : text}</code>
          </li>
        ))}
      </ol>
      {isList && entries.length > mostEntries && (
        <p className="link-note">The timeline shows the first {mostEntries} events.</p>
      )}
    </>
  );
});
