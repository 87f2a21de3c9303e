"use client";

import { type ReactNode, useMemo, useSyncExternalStore } from "react";
import type { RecordedExample } from "@/lib/course/page";
import { decodeShareUrl } from "@/lib/reader/share";
import { fingerprint } from "@/lib/program/fingerprint";
import { normalizeText } from "@/lib/program/decode-text";
import type { ExampleSource } from "../example/use-example";
import { Notice } from "../ui/notice";
import { PlaygroundBench } from "./playground-bench";

function onHashChange(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

/** Shows the program in the address if there is one, or else the reader's own draft. */
export function Playground({ starter }: { starter: RecordedExample }): ReactNode {
  const hash = useSyncExternalStore(
    onHashChange,
    () => location.hash,
    () => "",
  );
  const link = useMemo(() => decodeShareUrl(hash), [hash]);
  const leaveLink = (): void => void location.assign("#");

  let source: ExampleSource = starter;
  let notice: ReactNode;
  if (link && "files" in link) {
    const files = link.files.map(({ name, text }) => ({ name, text: normalizeText(text) }));
    // Edits to a link are saved under a key of that link's own, so opening one never touches another draft.
    source = { id: `links/${fingerprint(JSON.stringify(files))}`, anchor: starter.anchor, files };
    notice = (
      <Notice actions={{ "Back to my draft": leaveLink }}>
        This code came from a link. Your own draft is kept apart.
      </Notice>
    );
  } else if (link) {
    notice = (
      <Notice isError actions={{ Dismiss: leaveLink }}>
        {link.problem}
      </Notice>
    );
  }
  return <PlaygroundBench key={source.id} source={source} notice={notice} />;
}
