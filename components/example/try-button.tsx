"use client";

import { type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import type { Suggestion } from "@/lib/course/guide";
import { Observable } from "@/lib/engine/browser/observable";
import { sameFiles } from "@/lib/program/files";
import { appliedSuggestion, type Toggle, toggleSuggestion } from "@/lib/reader/session/suggestions";
import { dropSetAside, setAside } from "@/lib/reader/storage";
import { useObserved } from "../ui/use-store";
import type { ExampleModel } from "./use-example";

/** The examples on the page, by id, as the buttons in its sentences see them. */
const examples = new Observable<Record<string, { applied?: string; toggle(id: string): void } | undefined>>({});

interface TryButtonProps {
  exampleId: string;
  id: string;
  result: string | undefined;
  children: ReactNode;
}

export function TryButton({ exampleId, id, result, children }: TryButtonProps): ReactNode {
  const example = useObserved(examples)[exampleId];
  return (
    <>
      <button type="button" className="try" aria-pressed={example?.applied === id} onClick={() => example?.toggle(id)}>
        {children}
      </button>
      {result && <span className="without-script"> ({withCode(result)})</span>}
    </>
  );
}

export function withCode(text: string): ReactNode {
  return text.split("`").map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));
}

/** Puts an example at the service of its buttons. Gives the suggestion that its code now holds, and the way to undo it. */
export function useSuggestions(
  { source, session, work, state, openFile }: ExampleModel,
  suggestions: readonly Suggestion[],
): { applied?: Suggestion; toggle(id: string): void } {
  const last = useRef<Toggle>(undefined);
  const applied = appliedSuggestion(suggestions, state.files);

  function toggle(id: string): void {
    const original = session.original.files;
    const made = toggleSuggestion(suggestions, id, { files: session.get().files, original, last: last.current });
    last.current = made;
    if (made.displacesEdits) setAside(work.id, made.before);
    // Code that is back in the editor need not be offered as well.
    dropSetAside(work.id, { files: made.after, savedAt: 0 });
    if (sameFiles(made.after, original)) work.load(original);
    else {
      work.edit(made.after);
      void session.run();
    }
    openFile(suggestions.find((suggestion) => suggestion.id === id)!.hunks[0]!.file);
    // By then the notice is there, and the example has its height.
    requestAnimationFrame(() => document.getElementById(source.anchor)?.scrollIntoView({ block: "nearest" }));
  }

  const onToggle = useEffectEvent(toggle);
  useEffect(() => {
    examples.set({ [source.id]: { applied: applied?.id, toggle: (id) => onToggle(id) } });
    return () => examples.set({ [source.id]: undefined });
  }, [source.id, applied]);

  return { applied, toggle };
}
