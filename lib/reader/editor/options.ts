import type { editor } from "monaco-editor/editor";

/** What Monaco adds to the gutter for its folding arrows. */
const foldingWidth = 16;

/** Takes its measures from the element's styles, so that each character lands where the static code had it. */
export function editorOptions(
  element: HTMLElement,
  { folds = false } = {},
): editor.IStandaloneEditorConstructionOptions {
  const style = getComputedStyle(element);
  const pixels = (property: string): number => parseFloat(style.getPropertyValue(property));
  return {
    model: null,
    fontFamily: style.fontFamily,
    fontSize: pixels("font-size"),
    lineHeight: pixels("line-height"),
    padding: { top: pixels("--code-padding"), bottom: pixels("--code-padding") },
    lineNumbersMinChars: 4,
    lineDecorationsWidth: pixels("--code-gutter-gap") - (folds ? foldingWidth : 0),
    automaticLayout: true,
    fixedOverflowWidgets: true,
    // Tab moves the focus on, so an editor in a lesson is never a trap. Ctrl+] and Ctrl+[ indent.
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
    folding: folds,
    contextmenu: false,
    wordBasedSuggestions: "off",
    acceptSuggestionOnEnter: "smart",
    unusualLineTerminators: "off",
  };
}
