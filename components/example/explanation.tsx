"use client";

import type { MouseEvent, ReactNode } from "react";
import { type Asked, showAnswer, useIsOpen } from "./question";

interface ExplanationProps {
  asked: Asked;
  anchor: string;
  children: ReactNode;
}

/**
 * The text after a question, held back until that is answered. It is a `details`, which the browser opens by itself
 * for Find and for a URL that points inside it. That shows the text, and leaves the question open.
 */
export function Explanation({ asked, anchor, children }: ExplanationProps): ReactNode {
  const isHeld = useIsOpen(asked);

  function show(event: MouseEvent): void {
    event.preventDefault();
    showAnswer(asked);
    // The summary is about to go, and the focus must not go with it.
    requestAnimationFrame(() => document.getElementById(anchor)?.focus({ preventScroll: true }));
  }

  return (
    <details className="explanation" open={!isHeld} suppressHydrationWarning>
      <summary onClick={show}>
        Answer the question to read why, or <span>skip to the explanation</span>.
      </summary>
      <div id={anchor} className="prose" tabIndex={-1}>
        {children}
      </div>
    </details>
  );
}
