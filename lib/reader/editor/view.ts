import { editor } from "monaco-editor/editor";
import { languageNameOf } from "../../program/files";
import type { Definition } from "../../report/assist";
import { rangeOf } from "./documents";
import { editorOptions } from "./options";

/** Shows a file that cannot be changed, with one name selected. Returns a function that takes it away. */
export function view(element: HTMLElement, { file, text = "", ...span }: Definition): () => void {
  const model = editor.createModel(text, languageNameOf([{ name: file }]));
  const instance = editor.create(element, {
    ...editorOptions(element),
    model,
    readOnly: true,
    ariaLabel: `Text of ${file}`,
    lineNumbersMinChars: 6,
  });
  instance.setSelection(rangeOf(model, span));
  instance.revealLineInCenter(span.line, editor.ScrollType.Immediate);
  instance.focus();
  return () => {
    instance.dispose();
    model.dispose();
  };
}
