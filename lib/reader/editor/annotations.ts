import type { TypeReport } from "../../report/report";

const longestNote = 90;

/** Text shown after the end of a line: the answer to a `^?`, or the type of a link. */
export interface LineNote {
  line: number;
  text: string;
  kind: "answer" | "inlay";
}

/** Notes stay on one line, so that none can move the code. The Types and Chain panels have them in full. */
export function lineNotes({ queries, inlays }: Pick<TypeReport, "queries" | "inlays">, fileName: string): LineNote[] {
  const note = (kind: LineNote["kind"], line: number, whole: string): LineNote => {
    const text = whole.replace(/\s+/g, " ");
    return { kind, line, text: text.length > longestNote ? `${text.slice(0, longestNote - 1)}…` : text };
  };
  return [
    ...queries
      .filter(({ file }) => file === fileName)
      .map(({ commentLine, text }) => note("answer", commentLine, text || "nothing here has a type")),
    ...inlays.filter(({ file }) => file === fileName).map(({ line, text }) => note("inlay", line, text)),
  ];
}
