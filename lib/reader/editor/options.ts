import type { editor } from "monaco-editor/editor";

/** Takes its measures from the element's styles, so that each character lands where the static code had it. */
export function editorOptions(element: HTMLElement): editor.IStandaloneEditorConstructionOptions {
  const style = getComputedStyle(element);
  const pixels = (property: string): number => parseFloat(style.getPropertyValue(property));
  return {
    model: null,
    fontFamily: style.fontFamily,
    fontSize: pixels("font-size"),
    lineHeight: pixels("line-height"),
    padding: { top: pixels("--code-padding"), bottom: pixels("--code-padding") },
    lineNumbersMinChars: 4,
    lineDecorationsWidth: pixels("--code-gutter-gap"),
    automaticLayout: true,
    fixedOverflowWidgets: true,
    // Tab always moves the focus on, so the editor is never a trap. Ctrl+] and Ctrl+[ indent.
    tabFocusMode: true,
    // The text field that assistive technology, and every browser, knows.
    editContext: false,
    scrollBeyondLastLine: false,
    scrollBeyondLastColumn: 2,
    scrollbar: {
      alwaysConsumeMouseWheel: false,
      ignoreHorizontalScrollbarInContentHeight: true,
      useShadows: false,
      verticalScrollbarSize: 8,
      horizontalScrollbarSize: 8,
    },
    minimap: { enabled: false },
    overviewRulerLanes: 0,
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    renderLineHighlight: "none",
    guides: { indentation: false },
    bracketPairColorization: { enabled: false },
    renderFinalNewline: "on",
    folding: false,
    contextmenu: false,
    wordBasedSuggestions: "off",
    acceptSuggestionOnEnter: "smart",
    unusualLineTerminators: "off",
  };
}
