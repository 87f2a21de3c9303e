import type { ReactNode } from "react";
import type { Moment } from "@/lib/report/chain/moments";
import { momentText } from "@/lib/report/chain/words";

interface StepperProps {
  moments: Moment[];
  step: number | undefined;
  onStep(step: number | undefined): void;
}

/** One position for each moment, and a last one for the end of the run. The buttons wrap around. */
export function Stepper({ moments, step, onStep }: StepperProps): ReactNode {
  const end = moments.length;
  const position = step ?? end;
  const moment = moments[position];
  const text = moment ? `${position + 1} of ${end}: ${momentText(moment)}` : "End of the run. Step through it:";
  const go = (to: number): void => {
    const wrapped = (to + end + 1) % (end + 1);
    onStep(wrapped === end ? undefined : wrapped);
  };

  return (
    <div className="stepper needs-script">
      <p aria-live="polite">{text}</p>
      <button type="button" className="button" aria-label="Previous step" onClick={() => go(position - 1)}>
        ←
      </button>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={text}
        min={0}
        max={end}
        value={position}
        onChange={({ currentTarget }) => go(currentTarget.valueAsNumber)}
      />
      <button type="button" className="button" aria-label="Next step" onClick={() => go(position + 1)}>
        →
      </button>
    </div>
  );
}
