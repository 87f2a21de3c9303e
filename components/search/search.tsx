"use client";

import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { onDemand } from "../ui/on-demand";

const SearchResults = onDemand("The search", async () => (await import("./search-results")).SearchResults);

export function Search(): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState<string>();

  function open(): void {
    if (!dialog.current?.open) dialog.current?.showModal();
    input.current?.select();
  }

  useEffect(() => {
    const onKey = (event: globalThis.KeyboardEvent): void => {
      if (event.key.toLowerCase() !== "k" || !(event.ctrlKey || event.metaKey) || event.shiftKey) return;
      event.preventDefault();
      // Monaco would take it as the start of a chord.
      event.stopPropagation();
      open();
    };
    addEventListener("keydown", onKey, true);
    return () => removeEventListener("keydown", onKey, true);
  }, []);

  function moveFocus(event: KeyboardEvent<HTMLElement>): void {
    const stops = [...event.currentTarget.querySelectorAll<HTMLElement>("input, a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const isEnter = event.key === "Enter" && event.target === input.current;
    if (step || isEnter) event.preventDefault();
    if (step) stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
    if (isEnter) stops[1]?.click();
  }

  return (
    <>
      <button type="button" className="button search-button" aria-keyshortcuts="Control+K Meta+K" onClick={open}>
        Search <kbd aria-hidden>Ctrl K</kbd>
      </button>
      <dialog
        ref={dialog}
        className="search"
        aria-label="Search"
        onKeyDown={moveFocus}
        onClick={({ target, currentTarget }) => target === currentTarget && currentTarget.close()}
      >
        <div className="search-field">
          <input
            ref={input}
            type="text"
            role="searchbox"
            aria-label="Search the course"
            placeholder="An idea, a name or an error code"
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            onChange={({ currentTarget }) => setQuery(currentTarget.value)}
          />
          <button type="button" className="button quiet" onClick={() => dialog.current?.close()}>
            Close
          </button>
        </div>
        {query !== undefined && (
          <SearchResults
            query={query}
            onFollow={() => dialog.current?.close()}
            onRetry={() => input.current!.focus()}
          />
        )}
      </dialog>
    </>
  );
}
