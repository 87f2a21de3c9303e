import type { CSSProperties, ReactNode } from "react";
import { createTimeScale, msAt } from "@/lib/report/chain/time-scale";
import type { Bar, ChainView } from "@/lib/report/chain/types";
import type { OutputLine } from "@/lib/report/run";

const mostLanes = 16;
const mostLines = 8;

interface Track {
  kind: "step" | "dropped" | "await" | "printed";
  text: string;
  bars: Bar[];
  /** From the call until the work is over, or from an `await` until it resumes. */
  wait?: Bar;
  isCut?: boolean;
}

function tracksOf({ chains, lanes, waits }: ChainView, lines: OutputLine[]): Track[] {
  const rows = new Map(chains.flatMap((chain) => chain.rows).map((row) => [row.id, row]));
  const steps = lanes.slice(0, mostLanes).map(({ link, calledAt, bars, isCut }): Track => {
    const { code, passes } = rows.get(link)!;
    const pass = passes.find((each) => each.calledAt === calledAt)!;
    const end = pass.outcome === "promise" ? pass.settled?.at : bars.at(-1)?.to;
    if (bars.length === 0 && pass.outcome !== "promise")
      return { kind: "dropped", text: code, bars, wait: { from: calledAt } };
    return { kind: "step", text: code, bars, wait: { from: calledAt, to: end }, isCut };
  });
  // A wait on a promise ends with that promise's own lane.
  const awaits = waits.flatMap(({ at, link, done }): Track[] => {
    if (done || rows.get(link)?.passes[0]?.outcome === "promise") return [];
    const to = waits.find((wait) => wait.done && wait.link === link && wait.at > at)?.at;
    return to ? [{ kind: "await", text: "await", bars: [], wait: { from: at, to } }] : [];
  });
  const printed = lines
    .slice(0, mostLines)
    .map(({ at, text }): Track => ({ kind: "printed", text: `› ${text.slice(0, 120)}`, bars: [{ from: at, to: at }] }));
  return [...steps, ...awaits.slice(0, 3), ...printed];
}

/** A lane for each step and each console line, on the program's own clock. */
export function Lanes({ view, lines, tick }: { view: ChainView; lines: OutputLine[]; tick: number }): ReactNode {
  const { clock, lanes } = view;
  const tracks = tracksOf(view, lines);
  const stretches = tracks.flatMap(({ bars, wait }) => (wait ? [wait, ...bars] : bars));
  const place = createTimeScale(
    clock,
    stretches.flatMap(({ from, to }) => [from, to ?? from]),
  );
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  const extent = ({ from, to }: Bar): CSSProperties => ({
    left: percent(place(from)),
    width: percent(place(to) - place(from)),
  });

  function timeText({ kind, bars, wait, isCut }: Track): string {
    if (kind === "dropped") return "never ran";
    const [from, to] = bars.length > 0 ? [bars[0]!.from, bars.at(-1)!.to] : [undefined, wait?.to];
    const [start, end] = [from, to].map((each) => each && msAt(clock, each));
    if (start === undefined) return end === undefined ? "waiting" : `until ${end} ms`;
    return end === undefined || isCut ? `from ${start} ms` : start === end ? `${end} ms` : `${start}–${end} ms`;
  }

  return (
    <>
      <div className="lanes" role="list" aria-label="Lanes">
        {tracks.map((track, index) => (
          <div key={index} role="listitem" className={`lane is-${track.kind}`} data-lane={track.kind}>
            <code title={track.text}>{track.text}</code>
            <span className="lane-track">
              {track.wait && <span className="lane-wait" style={extent(track.wait)} />}
              {track.bars.map((bar) => (
                <span key={bar.from} className={bar.failed ? "lane-bar is-failed" : "lane-bar"} style={extent(bar)} />
              ))}
              {tick !== Infinity && <span className="lane-now" style={{ left: percent(place(tick)) }} />}
            </span>
            <span className="lane-time">
              {track.bars.some((bar) => bar.failed) && (
                <span role="img" aria-label="failed">
                  ✕{" "}
                </span>
              )}
              {timeText(track)}
            </span>
          </div>
        ))}
      </div>
      {(lanes.length > mostLanes || lines.length > mostLines) && (
        <p className="link-note">
          Lanes are drawn for the first {mostLanes} steps and {mostLines} printed lines.
        </p>
      )}
    </>
  );
}
