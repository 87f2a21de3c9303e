/** A comment that declares a deliberate mistake on the next line of code. */
export interface Declaration {
  kind: "ts-expect-error" | "throws" | "warns";
  /** The word after the tag: an error code, an error's name or a rule. */
  subject: string;
  line: number;
  start: number;
  end: number;
  targetLine: number;
}

export function findDeclarations(text: string): Declaration[] {
  const found: Declaration[] = [];
  let waiting: Declaration[] = [];
  let offset = 0;
  for (const [index, line] of text.split("\n").entries()) {
    const match = /^(\s*)\/\/\s*@(ts-expect-error|throws|warns)\b:?\s*([\w-]*)/.exec(line);
    if (match) {
      const [, indent = "", kind, subject = ""] = match;
      const span = { line: index + 1, start: offset + indent.length, end: offset + line.trimEnd().length };
      const declaration = { kind: kind as Declaration["kind"], subject, ...span, targetLine: -1 };
      found.push(declaration);
      waiting.push(declaration);
    } else if (waiting.length > 0 && !/^\s*(\/\/|$)/.test(line)) {
      for (const declaration of waiting) declaration.targetLine = index + 1;
      waiting = [];
    }
    offset += line.length + 1;
  }
  return found;
}
