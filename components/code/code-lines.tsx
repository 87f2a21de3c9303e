import { Fragment, type ReactNode } from "react";
import type { LineNote } from "@/lib/reader/editor/annotations";
import { type Overlay, segmentLine } from "@/lib/highlight/segments";
import type { Highlighted } from "@/lib/highlight/tokens";

interface CodeLinesProps {
  code: Highlighted;
  overlays?: readonly Overlay[];
  notes?: readonly LineNote[];
  /** More classes for a line, by its number. */
  classesOf?(line: number): string[];
}

/** Highlighted code, for the inside of a `<pre>`. */
export function CodeLines({ code, overlays = [], notes = [], classesOf }: CodeLinesProps): ReactNode {
  const lines: ReactNode[] = [];
  let offset = 0;
  for (const [index, line] of code.text.split("\n").entries()) {
    const segments = segmentLine(line, offset, code.tokens[index] ?? [], overlays);
    const note = notes.find((candidate) => candidate.line === index + 1);
    offset += line.length + 1;
    lines.push(
      <span className={["line", ...(classesOf?.(index + 1) ?? [])].join(" ")} key={index}>
        {segments.map(({ text, className }, key) =>
          className ? (
            <span key={key} className={className}>
              {text}
            </span>
          ) : (
            <Fragment key={key}>{text}</Fragment>
          ),
        )}
        {note && <span className={`code-${note.kind}`}>{`  ${note.text}`}</span>}
        {"\n"}
      </span>,
    );
  }
  return <code>{lines}</code>;
}
