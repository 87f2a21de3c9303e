import { type CSSProperties, type ReactNode, useMemo, useState } from "react";
import type { Span } from "@/lib/program/location";
import { type LineGuide, rowOf } from "@/lib/reader/editor/line-guide";

/** The guide, without its folds once the reader has opened them or has been sent to a line inside one. */
export function useFolds(given: LineGuide, jump: Span | undefined): { guide: LineGuide; unfold(): void } {
  const [isOpen, setIsOpen] = useState(false);
  if (!isOpen && jump && given.folds.some(({ first, last }) => first <= jump.line && jump.line <= last))
    setIsOpen(true);
  const guide = useMemo(() => (isOpen ? { ...given, folds: [] } : given), [given, isOpen]);
  return { guide, unfold: () => setIsOpen(true) };
}

/** They lie over whichever editor is showing, so they stay as they are when Monaco takes over. */
export function FoldButtons({ guide, onUnfold }: { guide: LineGuide; onUnfold(): void }): ReactNode {
  return guide.folds.map(({ first, label }, index) => (
    <button
      key={index}
      type="button"
      className="fold needs-script"
      style={{ "--row": rowOf(first, guide) } as CSSProperties}
      onClick={({ currentTarget, detail: clicks }) => {
        // The button is about to go, and a keyboard's focus must not go with it.
        if (clicks === 0) currentTarget.parentElement?.querySelector<HTMLElement>("textarea")?.focus();
        onUnfold();
      }}
    >
      Show {label}
    </button>
  ));
}
