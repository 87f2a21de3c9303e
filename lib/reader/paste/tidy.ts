import type { LanguageName } from "../../program/files";
import { scanCode } from "../../program/scan";
import { dedent, unfence } from "./fences";
import { removePrompts } from "./prompts";
import { plainSigns, plainSpaces, straightenQuotes } from "./typography";

export interface Tidied {
  text: string;
  /** What was done, as phrases: "straightened curly quotes". It is empty if the text is as it was. */
  changes: string[];
}

/** Whether an offset is outside every string and comment. */
export function isInCode(text: string, offset: number, language: LanguageName): boolean {
  let found = false;
  scanCode(text, language, (at) => {
    found ||= at === offset;
    if (at >= offset) return text.length;
  });
  return found;
}

/** Makes code of text from a chat, a blog or a terminal. Each step changes only what could not be valid as it is. */
export function tidyPaste(pasted: string, language: LanguageName, startsFile: boolean): Tidied {
  const tidied: Tidied = { text: pasted, changes: [] };
  function step(change: string, tidy: (text: string, language: LanguageName) => string): void {
    const text = tidy(tidied.text, language);
    if (text !== tidied.text) tidied.changes.push(change);
    tidied.text = text;
  }
  step("kept only the code inside the Markdown fences", unfence);
  step("removed the prompts, with any results kept as comments", (text) => removePrompts(text, language, startsFile));
  step("straightened curly quotes", straightenQuotes);
  step("replaced typographic and invisible signs", plainSigns);
  if (language === "python" || tidied.changes.length > 0) step("replaced non-breaking spaces", plainSpaces);
  if (language === "python" && startsFile) step("removed the indentation that every line had", dedent);
  return tidied;
}
