import { memo, type ReactNode } from "react";
import type { Location } from "@/lib/program/location";
import { endingLocations, endingText } from "@/lib/report/ending-text";
import type { Ending, OutputLine } from "@/lib/report/run";
import { type SessionState, type Status, statusAfter } from "@/lib/reader/session/state";

const statusWords: Record<Status, string> = {
  recorded: "",
  idle: "",
  running: "Running…",
  finished: "Finished",
  failed: "Failed",
  stopped: "Stopped",
};

interface OutputPanelProps {
  state: SessionState;
  /** While the reader steps through a chain, lines printed after this tick are hidden. */
  upTo: number;
  onGoTo(location: Location): void;
}

export function OutputPanel({
  state: { run, status, isTyping, types, typedFiles, ranFiles, files },
  upTo,
  onGoTo,
}: OutputPanelProps): ReactNode {
  const problems = typedFiles === files ? (types?.problems.length ?? 0) : 0;
  const lastStatus = run?.ending ? statusAfter(run.ending) : "idle";
  const isOver = status === "finished" || status === "failed";
  const isStale = !isTyping && run?.ending !== undefined && ranFiles !== files;
  return (
    <div className="output">
      <div className="output-head">
        <span>Output</span>
        {/* What is drawn stays as it is while the reader types. What is read out waits for the pause. */}
        <span aria-hidden className="output-status" data-word={statusWords[isTyping ? lastStatus : status]} />
        <span role="status" className="visually-hidden">
          {!isTyping && statusWords[status]}
          {!isTyping && isOver && problems > 0 && `. Problems: ${problems}.`}
        </span>
      </div>
      <div className="output-body" role="group" aria-label="Output" tabIndex={0}>
        <div role="log" aria-label="Console" aria-busy={isTyping} className={isStale ? "is-stale" : undefined}>
          {run && <Lines lines={run.lines} upTo={upTo} />}
          {run?.outputCut && <p className="output-note">The output was cut at the limit of {run.outputCut}.</p>}
          {run?.ending && <EndingNote ending={run.ending} isHidden={upTo !== Infinity} onGoTo={onGoTo} />}
        </div>
        {!run && status !== "running" && (
          <p className="empty">This code has not been run. Press Run when you want to.</p>
        )}
        {run?.ending?.how === "finished" && run.lines.length === 0 && <p className="empty">Nothing was printed.</p>}
      </div>
    </div>
  );
}

const Lines = memo(function Lines({ lines, upTo }: { lines: OutputLine[]; upTo: number }): ReactNode {
  return lines.map(({ at, level, text }, index) => (
    <div key={index} data-level={level} className={at > upTo ? "not-yet" : undefined}>
      {text}
    </div>
  ));
});

function EndingNote({
  ending,
  isHidden,
  onGoTo,
}: {
  ending: Ending;
  isHidden: boolean;
  onGoTo(location: Location): void;
}): ReactNode {
  const text = endingText(ending);
  if (!text) return null;
  return (
    <div
      className={`output-note ${ending.how === "stopped" ? "" : "is-error"} ${isHidden ? "not-yet" : ""}`}
      data-ending={ending.how}
    >
      {text}
      {endingLocations(ending).map((location, index) => (
        <span key={index} className="frame">
          {" at "}
          <button type="button" className="text-button" onClick={() => onGoTo(location)}>
            {location.file}:{location.line}
          </button>
        </span>
      ))}
    </div>
  );
}
