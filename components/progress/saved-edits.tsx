"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useMemo } from "react";
import { encodeShareUrl } from "@/lib/reader/share/encode";
import { drafts } from "@/lib/reader/storage/drafts";
import { everythingSetAside } from "@/lib/reader/storage/set-aside";
import { useStored } from "../ui/use-store";

function readSavedEdits(): ReturnType<typeof everythingSetAside> {
  const current = drafts.entries().map(([id, draft]) => ({ id, ...draft }));
  return [...current, ...everythingSetAside()].sort((a, b) => b.savedAt - a.savedAt);
}

/** Every draft, so that even one whose example has gone, or whose link is lost, can still be opened. */
export function SavedEdits(): ReactNode {
  const router = useRouter();
  const snapshot = useStored(() => JSON.stringify(readSavedEdits()), "[]");
  const edits = useMemo<ReturnType<typeof readSavedEdits>>(() => JSON.parse(snapshot), [snapshot]);
  if (edits.length === 0) return <p>Nothing yet. Whatever you type into an example is saved, and listed here.</p>;

  return (
    <ul className="saved-edits">
      {edits.map(({ id, files, savedAt }, index) => (
        <li key={index}>
          <code>{id}</code>
          <small>{new Date(savedAt).toLocaleString([], { dateStyle: "medium", timeStyle: "short" })}</small>
          <button
            type="button"
            className="text-button"
            onClick={() => router.push(`/playground/${encodeShareUrl(files)}`)}
          >
            Open in playground
          </button>
        </li>
      ))}
    </ul>
  );
}
