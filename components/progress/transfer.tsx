"use client";

import { type ReactNode, useState } from "react";
import { readPreference } from "@/lib/reader/storage";
import { exportAll, importAll } from "@/lib/reader/storage/transfer";
import { bytesOf } from "@/lib/reader/storage/progress-file";
import { saveFile } from "../ui/download";
import { FileButton } from "../ui/file-button";
import { Notice } from "../ui/notice";
import { PersistenceNote } from "./persistence-note";

/** With the reader's name in it, so that a lead can keep several in one folder. */
function fileName(): string {
  const words =
    readPreference("name")
      ?.toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return `${["return-this-progress", ...words].join("-")}.json`;
}

export function Transfer(): ReactNode {
  const [outcome, setOutcome] = useState<{ text: string; isError: boolean }>();

  async function importFile([file]: File[]): Promise<void> {
    if (!file) return;
    try {
      const { read, solved, answers, drafts, setAside, unstored } = importAll(await bytesOf(file), file.name);
      const kept = setAside > 0 ? ` Versions kept beside your own: ${setAside}.` : "";
      const refused = ` Not stored: ${unstored}. Those last only until you close or reload this tab, so keep the file.`;
      setOutcome({
        text: `Imported ${unstored > 0 ? "only part of " : ""}${file.name}. New lessons read: ${read}. New exercises solved: ${solved}. New saved edits: ${drafts}. New answers: ${answers}.${kept}${unstored > 0 ? refused : ""}`,
        isError: unstored > 0,
      });
    } catch (error) {
      setOutcome({ text: (error as Error).message, isError: true });
    }
  }

  return (
    <>
      <div className="button-row needs-script">
        <button type="button" className="button" onClick={() => saveFile(fileName(), exportAll())}>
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
