import { useSyncExternalStore } from "react";
import type { RecordedExample } from "@/lib/course/page";
import type { Starter } from "@/lib/course/starter";
import { hasAsset } from "@/lib/engine/browser/assets";
import { normalizeText } from "@/lib/program/decode-text";
import { type Files, type LanguageName, languageNameOf } from "@/lib/program/files";
import { fingerprint } from "@/lib/program/fingerprint";
import { decodeShareUrl } from "@/lib/reader/share";
import type { ExampleSource } from "../example/use-example";
import { goTo } from "./go-to";

export interface PlaygroundContent {
  /** What each language's draft starts as. */
  drafts: Record<LanguageName, ExampleSource> & { typescript: RecordedExample };
  starters: Starter[];
}

export interface Shown {
  source: ExampleSource;
  starter?: Starter;
  isLink?: boolean;
  problem?: string;
}

const noPython = "This site runs TypeScript only, and that program is in Python.";

export const draftAddresses: Record<LanguageName, string> = { typescript: "#", python: "#draft/python" };

export const starterAddress = (slug: string): string => `#starter/${slug}`;

/** What an address stands for. A link or a starter has saved edits of its own, so opening one never touches a draft. */
export function shownAt(hash: string, query: string, { drafts, starters }: PlaygroundContent): Shown {
  if (hash === draftAddresses.python)
    return hasAsset("pythonWasm") ? { source: drafts.python } : { source: drafts.typescript, problem: noPython };
  if (hash.startsWith("#starter/")) {
    const starter = starters.find(({ slug }) => hash === starterAddress(slug));
    if (starter) return { source: starter.example, starter };
    return { source: drafts.typescript, problem: "There is no such starter. The menu lists those that there are." };
  }
  const { source, problem } = linkAt(hash, query);
  return source ? { source, isLink: true, problem } : { source: drafts.typescript, problem };
}

/** The program of a share link, if the fragment is one. */
export function linkAt(hash: string, query: string): { source?: ExampleSource; problem?: string } {
  const link = decodeShareUrl(hash, query);
  if (!link || "problem" in link) return { problem: link?.problem };
  if (languageNameOf(link.files) === "python" && !hasAsset("pythonWasm")) return { problem: noPython };
  const files = link.files.map(({ name, text }) => ({ name, text: normalizeText(text) }));
  const id = `links/${fingerprint(JSON.stringify(files))}`;
  return { source: { id, anchor: "playground", files }, problem: link.notice };
}

function onHashChange(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

export function useHash(): string {
  return useSyncExternalStore(
    onHashChange,
    () => location.hash,
    // The page's HTML shows the draft, unless a starter has been put in its place.
    () => globalThis.document?.documentElement.dataset.opening ?? "",
  );
}

export function goToDraft(files: Files): void {
  goTo(draftAddresses[languageNameOf(files)]);
}
