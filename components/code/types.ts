import type { Span } from "@/lib/program/location";
import type { SourceFile } from "@/lib/program/files";
import type { LineGuide } from "@/lib/reader/editor/line-guide";
import type { Paste } from "@/lib/reader/editor/types";
import type { TypeReport } from "@/lib/report/report";

/** What both editors, Monaco and the plain one, are given. */
export interface EditorProps {
  file: SourceFile;
  types: TypeReport | undefined;
  /** False while the checker catches up with an edit. */
  typesAreFresh: boolean;
  marked: Span | undefined;
  /** A request to select text and take the focus. Each new object is a new request. */
  jump: Span | undefined;
  guide: LineGuide;
  onChange(file: string, text: string): void;
  onPaste(paste: Paste): void;
  onPoint(offset: number | undefined, isCursor?: boolean): void;
}
