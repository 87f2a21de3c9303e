"use client";

import { type MouseEvent, type ReactNode, useEffect, useRef } from "react";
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
  const details = useRef<HTMLDetailsElement>(null);

  useEffect(() => {
    // The router changes the URL without the browser's help, and before this is in the page if it leads to another.
    function openIfSought(): void {
      const target = [...details.current!.querySelectorAll("[id]")].find(
        ({ id }) => location.hash === `#${encodeURIComponent(id)}`,
      );
      if (target && !details.current!.open) {
        details.current!.open = true;
        target.scrollIntoView();
      }
    }
    openIfSought();
    addEventListener("hashchange", openIfSought);
    return () => removeEventListener("hashchange", openIfSought);
  }, []);

  function show(event: MouseEvent): void {
    event.preventDefault();
    showAnswer(asked);
    // The summary is about to go, and the focus must not go with it.
    requestAnimationFrame(() => document.getElementById(anchor)?.focus({ preventScroll: true }));
  }

  return (
    <details ref={details} className="explanation" open={!isHeld} suppressHydrationWarning>
      <summary onClick={show}>
        Answer the question to read why, or <span>skip to the explanation</span>.
      </summary>
      <div id={anchor} className="prose" tabIndex={-1}>
        {children}
      </div>
    </details>
  );
}
