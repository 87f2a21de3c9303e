import { withText } from "../../program/edits";
import { type Files, languageNameOf, languageTitles } from "../../program/files";
import { splitFiles } from "../../program/split-files";
import type { Paste } from "../editor/types";
import type { SavedWork } from "../session/saved-work";
import { programOf, reviewPaste } from "./review";

export interface PasteRemark {
  message: string;
  actions?: Record<string, () => void>;
}

interface PasteTarget {
  current(): Files;
  work: SavedWork;
  /** The playground gives this. There a paste can also be moved to the other language's draft, or be split into files. */
  onOtherLanguage: ((files: Files) => void) | undefined;
}

/** Tidies what has just been pasted, and gives what the reader should be told. */
export function handlePaste(paste: Paste, { current, work, onOtherLanguage }: PasteTarget): PasteRemark | undefined {
  const { file: name, start, end, before, replace } = paste;
  const raw = current();
  const file = raw.find((each) => each.name === name);
  if (!file) return;
  const found = reviewPaste(file, start, end);

  if ("otherLanguage" in found) {
    const [its, ours] = [languageTitles[found.otherLanguage], languageTitles[languageNameOf(raw)]];
    if (!onOtherLanguage) return { message: `That looks like ${its}, and this example is in ${ours}.` };
    const move = (): void => {
      const program = programOf(file.text.slice(start, end), found.otherLanguage);
      work.load(withText(raw, name, before));
      onOtherLanguage(program);
    };
    return {
      message: `That looks like ${its}. Switching moves it there, and leaves this draft as it was before.`,
      actions: { [`Switch to ${its}`]: move },
    };
  }

  const changes = [...found.changes];
  if (changes.length > 0) replace(found.text);
  const split =
    onOtherLanguage && /@filename/i.test(found.text) && splitFiles(current().find((each) => each.name === name)!.text);
  if (split) {
    // The other files, if there are any, are kept to be offered back.
    if (raw.length > 1) work.replace(split);
    work.edit(split);
    changes.push("split it into its files");
  }
  if (changes.length > 0)
    return { message: `Tidied the paste: ${changes.join("; ")}.`, actions: { Undo: () => work.edit(raw) } };
}
