import type { LanguageName } from "../../program/files";
import { matchLines } from "../../program/scan";

interface Shell {
  prompt: RegExp;
  /** What it shows before a statement's later lines. */
  more: RegExp;
}

const shells: Record<LanguageName, Shell[]> = {
  python: [
    { prompt: /^\s*>>>(?:\s|$)/, more: /^\s*(?:\.\.\.|…)(?:\s|$)/ },
    { prompt: /^\s*In\s\[\d+\]:(?:\s|$)/, more: /^\s+\.{3,}:(?:\s|$)/ },
  ],
  typescript: [{ prompt: /^>(?:\s|$)/, more: /^(?:\.{3,}|\|)(?:\s|$)/ }],
};
/** A prompt ends the statement before it. In a file, a line that starts like this would continue that statement. */
const runsOn = /^\s*(?:[[(`+-]|\/(?![/*]))/;
const greeting = /^(\S*[$%] (i?python|node)|I?Python \d|Welcome to Node|Type ["'])/;

/** The statements of a terminal session. What it printed is kept as comments, to compare with the run. */
export function removePrompts(text: string, language: LanguageName, startsFile: boolean): string {
  const lines = text.split("\n");
  for (const { prompt, more } of shells[language]) {
    const [found] = matchLines(text, language, new RegExp(prompt.source.replace("\\s*", "[ \\t]*"), "my"));
    if (!found) continue;
    const first = text.slice(0, found.index).split("\n").length - 1;
    const above = lines.slice(0, first).filter((line) => !greeting.test(line));
    // Anywhere else, a line of TypeScript can start with a greater-than sign.
    if (language === "typescript" && (!startsFile || above.join("").trim())) continue;

    let isInStatement = false;
    const code = lines.slice(first).map((line, index) => {
      const sign = prompt.exec(line) ?? (isInStatement ? more.exec(line) : null);
      isInStatement = sign !== null;
      if (sign) {
        const typed = line.slice(sign[0].length);
        const followsStatement = language === "typescript" && index > 0 && prompt.test(line);
        return followsStatement ? typed.replace(runsOn, ";$&") : typed;
      }
      return line.trim() && `${language === "python" ? "#" : "//"} ${line}`;
    });
    return [...above, ...code].join("\n");
  }
  return text;
}
