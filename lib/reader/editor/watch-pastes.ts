import { type editor, type IEvent, Range, Selection } from "monaco-editor/editor";
import { documents, rangeOf } from "./documents";
import type { Paste } from "./types";

/** Monaco has these events, but its public types leave them out. */
type TypingEditor = editor.ICodeEditor & { onWillType: IEvent<string>; onDidType: IEvent<string> };

/** Reports each paste, and each passage that a tool such as a clipboard manager types in one go. */
export function watchPastes(
  instance: editor.ICodeEditor,
  textBefore: () => string,
  report: (paste: Paste) => void,
): void {
  function pasted(range: Range): void {
    const model = instance.getModel()!;
    const [start, end] = [model.getOffsetAt(range.getStartPosition()), model.getOffsetAt(range.getEndPosition())];
    function replace(text: string): void {
      // A step of its own, so that one Undo brings back what was pasted.
      instance.pushUndoStop();
      instance.executeEdits("paste", [{ range: rangeOf(model, { start, end }), text }], ([edit]) => [
        Selection.fromPositions(edit!.range.getEndPosition()),
      ]);
      instance.pushUndoStop();
    }
    report({ file: documents.get(model)!.name, start, end, before: textBefore(), replace });
  }

  instance.onDidPaste(({ range }) => pasted(range));
  let typedFrom = instance.getPosition();
  (instance as TypingEditor).onWillType(() => (typedFrom = instance.getSelection()!.getStartPosition()));
  (instance as TypingEditor).onDidType((text) => {
    if (text.length > 2) pasted(Range.fromPositions(typedFrom!, instance.getPosition()!));
  });
}
