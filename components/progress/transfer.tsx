"use client";

import { type ReactNode, useState } from "react";
import { limits } from "@/lib/program/limits";
import { exportAll, importAll } from "@/lib/reader/storage";
import { saveFile } from "../ui/download";
import { FileButton } from "../ui/file-button";
import { Notice } from "../ui/notice";
import { PersistenceNote } from "./persistence-note";

export function Transfer(): ReactNode {
  const [outcome, setOutcome] = useState<{ text: string; isError: boolean }>();

  async function importFile([file]: File[]): Promise<void> {
    if (!file) return;
    try {
      // One byte past the limit is enough to be refused, so a huge file is never read whole.
      const bytes = new Uint8Array(await file.slice(0, limits.progressFileBytes + 1).arrayBuffer());
      const { read, solved, drafts, setAside, unstored } = importAll(bytes, file.name);
      const kept = setAside > 0 ? ` Versions kept beside your own: ${setAside}.` : "";
      const refused = ` Not stored: ${unstored}. Those last only until you close or reload this tab, so keep the file.`;
      setOutcome({
        text: `Imported ${unstored > 0 ? "only part of " : ""}${file.name}. New lessons read: ${read}. New exercises solved: ${solved}. New saved edits: ${drafts}.${kept}${unstored > 0 ? refused : ""}`,
        isError: unstored > 0,
      });
    } catch (error) {
      setOutcome({ text: (error as Error).message, isError: true });
    }
  }

  return (
    <>
      <div className="button-row needs-script">
        <button type="button" className="button" onClick={() => saveFile("return-this-progress.json", exportAll())}>
          Export
        </button>
        <FileButton accept=".json,application/json" onChoose={importFile}>
          Import
        </FileButton>
      </div>
      <PersistenceNote />
      {outcome && <Notice isError={outcome.isError}>{outcome.text}</Notice>}
    </>
  );
}
