import { memo, type ReactNode } from "react";
import type { OutputLine } from "@/lib/report/run";
import type { Moment } from "@/lib/report/chain/moments";

const mostEntries = 60;
const longestText = 120;
const kindWords = {
  link: "called",
  await: "await",
  fulfilled: "settled",
  rejected: "rejected",
  resumed: "resumed",
  printed: "printed",
};

interface TimelineProps {
  moments: Moment[];
  lines: OutputLine[];
  tick: number;
  current: Moment | undefined;
}

function detailOf(moment: Moment): string {
  if (moment.kind === "link" || moment.kind === "await") return moment.row.code;
  const value = moment.value === "undefined" ? "" : `with ${moment.value}`;
  return moment.kind === "resumed" ? value : `${moment.row.code} ${value}`;
}

export const Timeline = memo(function Timeline({ moments, lines, tick, current }: TimelineProps): ReactNode {
  const entries = [
    ...moments.map((moment) => ({ at: moment.from, kind: moment.kind, text: detailOf(moment) })),
    ...lines.slice(0, mostEntries + 1).map(({ at, text }) => ({ at, kind: "printed" as const, text })),
  ].sort((a, b) => a.at - b.at);

  return (
    <>
      <p className="panel-heading">Timeline</p>
      <ol className="timeline" aria-label="Timeline">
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
      {entries.length > mostEntries && <p className="link-note">The timeline shows the first {mostEntries} events.</p>}
    </>
  );
});
