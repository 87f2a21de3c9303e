import { type ReactNode, useEffect, useState } from "react";
import type { FlowPicture } from "@/lib/report/flow/types";

/** Playing takes about this long, within these bounds for one frame. */
const wholeMs = 12_000;
const [quickestMs, slowestMs] = [120, 700];

interface FlowPlayerProps {
  picture: FlowPicture;
  /** How many frames have been played, or nothing for the end of the run. */
  position: number | undefined;
  onMove(position: number | undefined): void;
}

/** A slider over the calls, in the order in which they ran. */
export function FlowPlayer({ picture: { frames, isCut }, position, onMove }: FlowPlayerProps): ReactNode {
  const [wantsPlay, setWantsPlay] = useState(false);
  const end = frames.length + 1;
  const isPlaying = wantsPlay && position !== undefined;
  const text = position === undefined ? "End" : (frames[position - 1]?.text ?? "Start");

  useEffect(() => {
    if (!isPlaying) return;
    const delay = Math.min(Math.max(wholeMs / end, quickestMs), slowestMs);
    const timer = setTimeout(() => onMove(position + 1 < end ? position + 1 : undefined), delay);
    return () => clearTimeout(timer);
  }, [isPlaying, position, end, onMove]);

  function toggle(): void {
    setWantsPlay(!isPlaying);
    if (position === undefined) onMove(0);
  }

  return (
    <div className="flow-player needs-script">
      <button type="button" className="button" onClick={toggle}>
        {isPlaying ? "Pause" : "Play"}
      </button>
      <input
        type="range"
        aria-label="Calls, in the order that they ran"
        aria-valuetext={text}
        min={0}
        max={end}
        value={position ?? end}
        onChange={({ currentTarget: { valueAsNumber } }) => {
          setWantsPlay(false);
          onMove(valueAsNumber < end ? valueAsNumber : undefined);
        }}
      />
      <span className={isCut ? "is-cut" : undefined}>
        {position === undefined ? "End" : `${position} of ${isCut ? "the first " : ""}${frames.length}`}
      </span>
    </div>
  );
}
