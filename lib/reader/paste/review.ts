import { type Files, type LanguageName, languageNameOf, type SourceFile } from "../../program/files";
import { splitFiles } from "../../program/split-files";
import { otherLanguageOf } from "./guess-language";
import { isInCode, type Tidied, tidyPaste } from "./tidy";

export type Review = Tidied | { otherLanguage: LanguageName };

/** What to do about the stretch of a file that has just been pasted. */
export function reviewPaste({ name, text }: SourceFile, start: number, end: number): Review {
  const language = languageNameOf([{ name }]);
  const pasted = text.slice(start, end);
  // A paste that begins inside a string or a comment is words, and not code.
  if (!isInCode(text, start, language)) return { text: pasted, changes: [] };
  const otherLanguage = otherLanguageOf(pasted, language);
  return otherLanguage ? { otherLanguage } : tidyPaste(pasted, language, !text.slice(0, start).trim());
}

/** A paste as a program of its own. */
export function programOf(pasted: string, language: LanguageName): Files {
  const { text } = tidyPaste(pasted, language, true);
  return splitFiles(text) ?? [{ name: language === "python" ? "main.py" : "main.ts", text }];
}
