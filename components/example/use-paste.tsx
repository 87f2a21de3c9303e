import { type ReactNode, useState } from "react";
import { withText } from "@/lib/program/edits";
import { type Files, languageNameOf, languageTitles, sameFiles } from "@/lib/program/files";
import type { Paste } from "@/lib/reader/editor/types";
import { messageOf } from "@/lib/reader/session/state";
import { Notice } from "../ui/notice";
import type { ExampleModel } from "./use-example";

interface PasteNote {
  /** It shows for as long as the files are these. */
  files: Files;
  message: string;
  isError?: boolean;
  actions?: Record<string, () => void>;
}

/** Fetched when the reader enters an editor, so that it is there for their first paste. */
export const loadPasting = (): Promise<typeof import("@/lib/reader/paste/review")> =>
  import("@/lib/reader/paste/review");

/**
 * Tidies what is pasted, and says so. The playground gives `onOtherLanguage`, and there a paste can also be moved to the
 * other language's draft, or be split at its `// @filename:` comments.
 */
export function usePaste(
  { session, work, state }: ExampleModel,
  onOtherLanguage: ((files: Files) => void) | undefined,
): { onPaste(paste: Paste): void; pasteNotice: ReactNode } {
  const [note, setNote] = useState<PasteNote>();
  const current = (): Files => session.get().files;
  const say = (message: string, rest?: Partial<PasteNote>): void => setNote({ files: current(), message, ...rest });

  async function review({ file: name, start, end, before, replace }: Paste): Promise<void> {
    const raw = current();
    const { programOf, reviewPaste, splitFiles } = await loadPasting();
    const file = raw.find((each) => each.name === name);
    if (!file || current() !== raw) return;
    const found = reviewPaste(file, start, end);

    if ("otherLanguage" in found) {
      const [its, ours] = [languageTitles[found.otherLanguage], languageTitles[languageNameOf(raw)]];
      if (!onOtherLanguage) return say(`That looks like ${its}, and this example is in ${ours}.`);
      const move = sayingTrouble(() => {
        const program = programOf(file.text.slice(start, end), found.otherLanguage);
        work.load(withText(raw, name, before));
        onOtherLanguage(program);
      });
      return say(`That looks like ${its}. Switching moves it there, and leaves this draft as it was before.`, {
        actions: { [`Switch to ${its}`]: move },
      });
    }

    const changes = [...found.changes];
    if (changes.length > 0) replace(found.text);
    const split =
      onOtherLanguage &&
      /@filename/i.test(found.text) &&
      splitFiles(current().find((each) => each.name === name)!.text);
    if (split) {
      // The other files, if there are any, are kept to be offered back.
      if (raw.length > 1) work.replace(split);
      work.edit(split);
      changes.push("split it into its files");
    }
    if (changes.length > 0)
      say(`Tidied the paste: ${changes.join("; ")}.`, { actions: { Undo: () => work.edit(raw) } });
  }

  function sayingTrouble<Args extends unknown[]>(act: (...args: Args) => unknown): (...args: Args) => Promise<void> {
    return async (...args) => {
      try {
        await act(...args);
      } catch (error) {
        say(messageOf(error), { isError: true });
      }
    };
  }

  const pasteNotice = note && sameFiles(note.files, state.files) && (
    <Notice isError={note.isError} actions={note.actions}>
      {note.message}
    </Notice>
  );
  return { onPaste: sayingTrouble(review), pasteNotice };
}
