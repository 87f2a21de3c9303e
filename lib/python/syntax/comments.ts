import type { Problem } from "../../report/analysis";
import { endOf } from "../pyright/nodes";
import { isLayout } from "../pyright/types";
import type { Source } from "./source";

interface Comment {
  /** What follows the `#`. */
  text: string;
  start: number;
  line: number;
  /** The nearest lines of code, or 0 where there is none. */
  lineAbove: number;
  lineBelow: number;
}

/** A comment such as `# @error reportReturnType why`, which says that the next line's mistake is deliberate. */
export interface Declaration {
  kind: "error" | "warns" | "raises";
  /** The rule or the exception. `@error` may go without. */
  subject: string;
  line: number;
  targetLine: number;
}

export function findComments(source: Source): Comment[] {
  const comments: Comment[] = [];
  let waiting: Comment[] = [];
  let lines = { last: 0, beforeLast: 0 };
  for (const token of source.tokens) {
    for (const { value: text, start } of token.comments ?? []) {
      const line = source.lineAt(start);
      const comment = { text, start, line, lineAbove: lines.last < line ? lines.last : lines.beforeLast, lineBelow: 0 };
      comments.push(comment);
      waiting.push(comment);
    }
    if (isLayout(token)) continue;
    for (const comment of waiting) comment.lineBelow = source.lineAt(token.start);
    waiting = [];
    const line = source.lineAt(endOf(token));
    if (line > lines.last) lines = { last: line, beforeLast: lines.last };
  }
  return comments;
}

export function findDeclarations(source: Source): Declaration[] {
  return findComments(source).flatMap(({ text, line, lineBelow }) => {
    const [, kind, word = ""] = /^\s*@(error|warns|raises)\b\s*([\w.-]*)/.exec(text) ?? [];
    // After @error, a word that does not look like a rule starts the reason.
    const subject = kind === "error" ? (/^report[A-Z]\w*/.exec(word)?.[0] ?? "") : word;
    return kind ? { kind: kind as Declaration["kind"], subject, line, targetLine: lineBelow } : [];
  });
}

export function declares({ kind, subject, targetLine }: Declaration, { line, severity, code }: Problem): boolean {
  if (targetLine !== line) return false;
  return severity === "warning" ? kind === "warns" && subject === code : kind === "error" && (subject || code) === code;
}
