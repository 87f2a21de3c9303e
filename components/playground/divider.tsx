import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from "react";

interface DividerProps {
  label: string;
  /** A vertical divider has its pane to the right, and a horizontal one has it below. */
  orientation: "vertical" | "horizontal";
  /** The custom property that holds the pane's share of its parent. */
  property: string;
  initialPercent: number;
}

const [least, most] = [10, 75];
const keyStep = 4;

/** The edge between two panes, which can be dragged, or moved with the arrow keys. */
export function Divider({ label, orientation, property, initialPercent }: DividerProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [percent, setPercent] = useState(initialPercent);

  function resize(wanted: number): void {
    const size = Math.min(most, Math.max(least, wanted));
    element.current!.parentElement!.style.setProperty(property, `${size}%`);
    setPercent(size);
  }

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { right, bottom, width, height } = currentTarget.parentElement!.getBoundingClientRect();
    resize(100 * (orientation === "vertical" ? (right - clientX) / width : (bottom - clientY) / height));
  }

  function step(event: KeyboardEvent): void {
    const direction = { ArrowLeft: 1, ArrowUp: 1, ArrowRight: -1, ArrowDown: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    resize(percent + direction * keyStep);
  }

  return (
    <div
      ref={element}
      className="divider needs-script"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuemin={least}
      aria-valuemax={most}
      aria-valuenow={Math.round(percent)}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={drag}
      onKeyDown={step}
      onDoubleClick={() => resize(initialPercent)}
    />
  );
}
