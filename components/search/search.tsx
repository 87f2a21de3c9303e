"use client";

import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useRef, useState } from "react";
import type { Found, Hit } from "@/lib/reader/search/search";
import { Link } from "../ui/link";

function summaryOf({ hits, corrected }: Found, query: string): string {
  if (hits.length === 0) return `Nothing found for “${query}”.`;
  return `Pages found${corrected ? ` for “${corrected}”` : ""}: ${hits.length}`;
}

export function Search(): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const [found, setFound] = useState<{ hits: Hit[]; summary: string; hasFailed?: boolean }>({ hits: [], summary: "" });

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

  async function search(query: string): Promise<void> {
    // The first search waits for the index.
    if (!found.summary) setFound({ hits: [], summary: "Searching…" });
    const searching = import("@/lib/reader/search/site-search").then(({ searchSite }) => searchSite(query));
    const result = await searching.then(
      (found) => ({ hits: found.hits, summary: query.trim() && summaryOf(found, query) }),
      () => ({
        hits: [],
        summary: "The search index could not be loaded. Check the connection and your sign-in. ",
        hasFailed: true,
      }),
    );
    if (input.current?.value === query) setFound(result);
  }

  function retry(): void {
    input.current!.focus();
    void search(input.current!.value);
  }

  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    dialog.current?.close();
    const { pathname, hash } = event.currentTarget;
    if (!hash || pathname !== location.pathname) return;
    // The router would change the URL in silence, and leave a closed section closed.
    event.preventDefault();
    location.assign(hash);
  }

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
            onChange={({ currentTarget }) => search(currentTarget.value)}
          />
          <button type="button" className="button quiet" onClick={() => dialog.current?.close()}>
            Close
          </button>
        </div>
        <p role="status">
          {found.summary}
          {found.hasFailed && (
            <button type="button" className="text-button" onClick={retry}>
              Retry
            </button>
          )}
        </p>
        <ul>
          {found.hits.map(({ href, title, heading, excerpt }) => (
            <li key={href}>
              <Link href={href} onClick={follow}>
                <strong>
                  {title} {heading && <small>› {heading}</small>}
                </strong>
                <span>
                  {excerpt.map(({ text, isMatch }, index) => (isMatch ? <mark key={index}>{text}</mark> : text))}
                </span>
              </Link>
            </li>
          ))}
        </ul>
      </dialog>
    </>
  );
}
