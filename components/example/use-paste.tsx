import { type ReactNode, useState } from "react";
import { type Files, sameFiles } from "@/lib/program/files";
import type { Paste } from "@/lib/reader/editor/types";
import type { PasteRemark } from "@/lib/reader/paste/handle-paste";
import { messageOf } from "@/lib/reader/session/state";
import { Notice } from "../ui/notice";
import type { ExampleModel } from "./use-example";

interface PasteNote extends PasteRemark {
  /** It shows for as long as the files are these. */
  files: Files;
  isError?: boolean;
}

/** Fetched when the reader enters an editor, so that it is there for their first paste. */
export const loadPasting = (): Promise<typeof import("@/lib/reader/paste/handle-paste")> =>
  import("@/lib/reader/paste/handle-paste");

/** Has each paste tidied, and shows what is said of it. */
export function usePaste(
  { session, work, state }: ExampleModel,
  onOtherLanguage: ((files: Files) => void) | undefined,
): { onPaste(paste: Paste): void; pasteNotice: ReactNode } {
  const [note, setNote] = useState<PasteNote>();
  const current = (): Files => session.get().files;

  async function attempt(act: () => unknown): Promise<void> {
    try {
      await act();
    } catch (error) {
      setNote({ files: current(), message: messageOf(error), isError: true });
    }
  }

  async function review(paste: Paste): Promise<void> {
    const raw = current();
    const { handlePaste } = await loadPasting();
    const remark = current() === raw && handlePaste(paste, { current, work, onOtherLanguage });
    if (remark) setNote({ ...remark, files: current() });
  }

  const actions = Object.entries(note?.actions ?? {}).map(([name, act]) => [name, () => attempt(act)]);
  const pasteNotice = note && sameFiles(note.files, state.files) && (
    <Notice isError={note.isError} actions={Object.fromEntries(actions)}>
      {note.message}
    </Notice>
  );
  return { onPaste: (paste) => attempt(() => review(paste)), pasteNotice };
}
