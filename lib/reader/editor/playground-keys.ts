import { editor, KeyCode, type Position } from "monaco-editor/editor";
import type { Assist, Definition } from "../../report/assist";
import { documents } from "./documents";

/** Tab indents, except straight after Escape, when it moves the focus on. */
export function indentWithTab(instance: editor.IStandaloneCodeEditor): void {
  const letTabLeave = (tabFocusMode: boolean): void => {
    if (instance.getOption(editor.EditorOption.tabFocusMode) !== tabFocusMode) instance.updateOptions({ tabFocusMode });
  };
  letTabLeave(false);
  instance.onKeyDown(({ keyCode }) => {
    if (keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift) letTabLeave(keyCode === KeyCode.Escape);
  });
  instance.onDidBlurEditorText(() => letTabLeave(false));
}

/** F12, or a click with Ctrl or ⌘. The page shows the result, which may be in a file that has no editor. */
export function goToDefinitions(
  instance: editor.IStandaloneCodeEditor,
  assist: Assist,
  show: (found: Definition | undefined) => void,
): void {
  async function goFrom(position: Position | null): Promise<void> {
    const model = instance.getModel();
    const document = model && documents.get(model);
    if (!document || !position) return;
    const files = document.files();
    const found = await assist.definition?.(files, document.name, model.getOffsetAt(position)).catch(() => undefined);
    if (files === document.files()) show(found);
  }
  instance.addAction({
    id: "definition",
    label: "Go to definition",
    keybindings: [KeyCode.F12],
    run: () => goFrom(instance.getPosition()),
  });
  instance.onMouseUp(({ event, target }) => {
    const isOnText = target.type === editor.MouseTargetType.CONTENT_TEXT;
    if (isOnText && event.leftButton && (event.ctrlKey || event.metaKey)) void goFrom(target.position);
  });
}
