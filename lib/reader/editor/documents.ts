import { type editor, Range } from "monaco-editor/editor";
import type { Problem } from "../../report/analysis";
import type { Assist } from "../../report/assist";
import type { TextEdit } from "../../program/edits";
import type { Files } from "../../program/files";

/** What a Monaco model stands for: one file of one example. */
export interface Document {
  name: string;
  files(): Files;
  assist: Assist;
  /** Changes any of the example's files. */
  edit(edits: TextEdit[]): void;
  /** Emptied by any edit, since their offsets then no longer hold. */
  problems: Problem[];
}

export const documents = new WeakMap<editor.ITextModel, Document>();

export function rangeOf(model: editor.ITextModel, { start, end }: { start: number; end: number }): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}
