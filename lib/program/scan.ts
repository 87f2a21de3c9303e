import type { LanguageName } from "./files";

// The page has no parser. This is just enough to tell code from the strings and comments among it.

const literals: Record<LanguageName, RegExp> = {
  typescript: /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/y,
  python: /#.*|("""|''')(?:\\[^]|[^\\])*?(?:\1|$)|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/y,
};
/** Since Python 3.12, a field of an f-string can hold the string's own quotes. */
const formatted =
  /(?<=\b[rR]?[fFtT][rR]?)(["'])(?!\1)(?:\\.|\{\{|\{(?!\{)(?:[^{}\n]|\{[^{}\n]*\})*\}|(?!\1)[^\\\n{])*\1/y;
const regularExpression = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y;
const beforeValue = /(?:^|[^\w$)\]"'`\s]|\b(?:return|typeof|case|of|in|yield|await)|\b(?:if|while|for) ?\(.*\))\s*$/;
/** From a backtick or a placeholder's closing brace, to the next placeholder or the end. */
const templatePart = /[`}](?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{|$)/y;

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/**
 * Calls `visit` at each offset that is code, or at which a string or a comment starts. If it returns an offset, the
 * scan goes on from there.
 */
export function scanCode(text: string, language: LanguageName, visit: (offset: number) => number | void): void {
  /** For each open brace, whether it began a template's placeholder. */
  const braces: boolean[] = [];
  function lengthAt(offset: number): number {
    const character = text[offset]!;
    const literal = matchAt(literals[language], text, offset)?.[0];
    if (language === "python") return (matchAt(formatted, text, offset)?.[0] ?? literal ?? character).length;
    if (literal) return literal.length;
    if (character === "{") braces.push(false);
    if (character === "`" || (character === "}" && braces.pop())) {
      const part = matchAt(templatePart, text, offset)?.[0] ?? character;
      if (part.endsWith("${")) braces.push(true);
      return part.length;
    }
    const isValue = character === "/" && beforeValue.test(text.slice(Math.max(0, offset - 80), offset));
    return (isValue && matchAt(regularExpression, text, offset)?.[0].length) || 1;
  }
  for (let offset = 0; offset < text.length;) offset = visit(offset) ?? offset + lengthAt(offset);
}

/** The matches of a sticky pattern that start a line, and are not inside a string or a comment. */
export function matchLines(text: string, language: LanguageName, pattern: RegExp): RegExpExecArray[] {
  const found: RegExpExecArray[] = [];
  scanCode(text, language, (offset) => {
    const match = (offset === 0 || text[offset - 1] === "\n") && matchAt(pattern, text, offset);
    if (!match) return;
    found.push(match);
    return match[0] ? offset + match[0].length : undefined;
  });
  return found;
}
