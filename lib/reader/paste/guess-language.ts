import type { LanguageName } from "../../program/files";
import { matchLines } from "../../program/scan";
import { findBlocks, languageOfTag } from "./fences";

/** Lines that are everyday in one language, and all but impossible in the other. */
const signs: Record<LanguageName, RegExp[]> = {
  python: [
    /(async )?def \w+ ?[([]/,
    /class \w+(\[.*\])?(\(.*\))?:/,
    /from [\w.]+ import /,
    /import [\w.]+( as \w+)?(, [\w.]+)*$/,
    /(for .+ in .+|(if|elif|while|with|except) [^{?]+|else|try):$/,
    /print\(.*[^;]$/,
    /.*(\blambda [\w, ]*:|\[.+ for \w.* in .+\])/,
    /# /,
    /(>>>|In \[\d+\]:) [a-zA-Z_]/,
  ],
  typescript: [
    /(export )?(const|let|var) [\w{[$].*[=;]/,
    /(export )?(async )?function\b.*\(/,
    /(export )?(abstract )?(class|interface|enum) \w.*\{/,
    /import .* from ["'“‘]/,
    /(console\.\w+\(|this\.[\w#])/,
    /[^"'#]*(=>|===|\) \{$)/,
    /\/\/ [A-Za-z]+ /,
  ],
};

/** The language that a text is plainly in, if that is not the one that it was pasted into. */
export function otherLanguageOf(text: string, language: LanguageName): LanguageName | undefined {
  const other = language === "python" ? "typescript" : "python";
  const tagged = findBlocks(text, language).map(({ tag }) => languageOfTag(tag));
  if (tagged.includes(language)) return undefined;
  if (tagged.includes(other)) return other;

  const count = (of: LanguageName): number => {
    const sign = signs[of].map(({ source }) => source).join("|");
    // Looking ahead only, so that a string which starts on the line is still seen as one.
    return matchLines(
      text.replace(/^[ \t\u00A0]*(`{3,}|~{3,}).*/gm, ""),
      language,
      new RegExp(`(?=[ \\t\\u00A0]*(?:${sign}))`, "my"),
    ).length;
  };
  return count(other) > 3 * count(language) ? other : undefined;
}
