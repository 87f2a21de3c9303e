import type { TypeReport } from "../../report/report";

import { shortType } from "../../report/short-type";

const longestAnswer = 90;
/** A line and its inlay fit in this many columns, unless that leaves the inlay too little to say anything. */
const columns = 82;
const [shortestInlay, longestInlay] = [18, 64];

/** Text shown after the end of a line: the answer to a `^?`, or the type of a link. */
export interface LineNote {
  line: number;
  text: string;
  kind: "answer" | "inlay";
}

/** Notes stay on one line, so that none can move the code. The Types and Chain panels have them in full. */
export function lineNotes(
  { queries, inlays }: Pick<TypeReport, "queries" | "inlays">,
  fileName: string,
  code = "",
): LineNote[] {
  const lines = code.split("\n");
  const note = (kind: LineNote["kind"], line: number, whole: string): LineNote => {
    const room = columns - 2 - (lines[line - 1]?.length ?? 32);
    const length = kind === "answer" ? longestAnswer : Math.min(Math.max(room, shortestInlay), longestInlay);
    return { kind, line, text: shortType(whole, length) };
  };
  return [
    ...queries
      .filter(({ file }) => file === fileName)
      .map(({ commentLine, text }) => note("answer", commentLine, text || "nothing here has a type")),
    ...inlays.filter(({ file }) => file === fileName).map(({ line, text }) => note("inlay", line, text)),
  ];
}
