import { type Files, languageNameOf, type SourceFile } from "./files";
import { matchLines } from "./scan";

/** A comment that says that the mistake on the next line of code is deliberate. */
export interface Label {
  kind: "ts-expect-error" | "error" | "warns" | "throws" | "raises";
  /** An error's code or name, or a rule. */
  subject: string;
  /** Where its line starts and ends, before the line break. */
  start: number;
  end: number;
  targetLine: number;
}

const patterns = {
  typescript: /[ \t]*\/\/[ \t]*@(ts-expect-error|throws|warns)\b:?[ \t]*([\w-]*)(.*)/y,
  python: /[ \t]*#[ \t]*@(error|warns|raises)\b[ \t]*([\w.-]*)(.*)/y,
};

/** A reader may write `// @throws Error if it is empty` as a comment. So with more words, it must be the example's own. */
export function findLabels({ name, text }: SourceFile, original: Files): Label[] {
  if (!text.includes("@")) return [];
  const language = languageNameOf([{ name }]);
  return matchLines(text, language, patterns[language]).flatMap(
    ({ index, 0: whole, 1: kind, 2: subject, 3: reason }) => {
      if (reason!.trim() && !original.some((file) => file.text.includes(whole.trim()))) return [];
      const end = index + whole.length;
      const skipped = /^(\s*\n[ \t]*(\/\/|#(?![\w$]+\s*[=;:(<])).*)*\s*/.exec(text.slice(end))![0];
      const targetLine = text.slice(0, end + skipped.length).split("\n").length;
      return { kind: kind as Label["kind"], subject: subject!, start: index, end, targetLine };
    },
  );
}
