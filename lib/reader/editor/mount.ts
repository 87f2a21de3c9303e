import { editor, MarkerSeverity, Range } from "monaco-editor/editor";
import { applyEdits } from "../../program/edits";
import { languageNameOf } from "../../program/files";
import type { TypeReport } from "../../report/report";
import { lineNotes } from "./annotations";
import { documents, rangeOf } from "./documents";
import { LinkedUndo } from "./linked-undo";
import { editorOptions } from "./options";
import { guideDrawer } from "./draw-guide";
import { goToDefinitions, indentWithTab } from "./playground-keys";
import type { EditorHandle, MountOptions } from "./types";
import { watchPastes } from "./watch-pastes";

interface OpenFile {
  model: editor.ITextModel;
  notes: string[];
  view?: editor.ICodeEditorViewState | null;
}

const actions = { replace: "editor.action.startFindReplaceAction", format: "editor.action.formatDocument" };

export function mount(element: HTMLElement, options: MountOptions): EditorHandle {
  const { files, assist, onChange, onFiles, onPaste, onPoint, onDefinition } = options;
  const instance = editor.create(element, editorOptions(element, { folds: onDefinition !== undefined }));
  if (onDefinition) {
    indentWithTab(instance);
    goToDefinitions(instance, assist, onDefinition);
  }
  const marks = instance.createDecorationsCollection();
  const open = new Map<string, OpenFile>();
  let active: OpenFile | undefined;
  let isSyncing = false;
  const linked = new LinkedUndo();
  /** The files as the models last had them, and the open one's text before the reader's last change. */
  let known = files();
  let textBefore = "";
  watchPastes(instance, () => textBefore, onPaste);

  function openFile(name: string, text: string): OpenFile {
    const language = languageNameOf([{ name }]);
    const model = editor.createModel(text, language);
    model.setEOL(editor.EndOfLineSequence.LF);
    model.updateOptions({ tabSize: 2, indentSize: language === "python" ? 4 : 2, insertSpaces: true });
    documents.set(model, { name, files, assist, edit: (edits) => onFiles(applyEdits(files(), edits)), problems: [] });
    model.onDidChangeContent(({ isUndoing, isRedoing }) => {
      documents.get(model)!.problems = [];
      if (isSyncing) return;
      textBefore = files().find((file) => file.name === name)?.text ?? "";
      const whole = (isUndoing || isRedoing) && linked.follow(files(), name, model.getValue());
      if (whole) return onFiles(whole);
      onChange(name, model.getValue());
      known = files();
    });
    const file = { model, notes: [] };
    open.set(name, file);
    return file;
  }

  function sync(): void {
    if (known !== files()) linked.record(known, (known = files()));
    for (const [name, { model }] of open) {
      const text = files().find((file) => file.name === name)?.text;
      if (text === undefined) {
        open.delete(name);
        model.dispose();
      } else if (text !== model.getValue()) {
        isSyncing = true;
        model.pushStackElement();
        model.pushEditOperations(null, [changedPart(model, text)], () => null);
        model.pushStackElement();
        isSyncing = false;
      }
    }
  }

  instance.onMouseMove(({ target }) => {
    const isOnText = target.type === editor.MouseTargetType.CONTENT_TEXT;
    onPoint(isOnText ? active?.model.getOffsetAt(target.position) : undefined);
  });
  instance.onMouseLeave(() => onPoint(undefined));
  instance.onDidBlurEditorText(() => onPoint(undefined));
  instance.onDidChangeCursorPosition(({ position, reason }) => {
    if (reason === editor.CursorChangeReason.Explicit) onPoint(active?.model.getOffsetAt(position), true);
  });

  return {
    show(name) {
      sync();
      const text = files().find((file) => file.name === name)?.text;
      if (text === undefined || (active && active === open.get(name))) return;
      if (active) active.view = instance.saveViewState();
      active = open.get(name) ?? openFile(name, text);
      instance.setModel(active.model);
      instance.restoreViewState(active.view ?? null);
      instance.updateOptions({ ariaLabel: `Code of ${name}` });
      // Monaco colours text a moment after showing it, which would be a flash of plain code.
      const { tokenization } = active.model as unknown as { tokenization: { forceTokenization(line: number): void } };
      tokenization.forceTokenization(Math.min(active.model.getLineCount(), 80));
      instance.render(true);
    },
    annotate(types) {
      for (const [name, file] of open) annotateFile(name, file, types);
    },
    mark(span) {
      const model = span && open.get(span.file)?.model;
      marks.set(
        model && model === active?.model ? [{ range: rangeOf(model, span), options: { className: "code-mark" } }] : [],
      );
    },
    guide: guideDrawer(instance),
    select(start, end) {
      if (!active) return;
      const range = rangeOf(active.model, { start, end });
      instance.setSelection(range);
      instance.revealRangeInCenterIfOutsideViewport(range, editor.ScrollType.Immediate);
      instance.focus();
    },
    command(name) {
      instance.focus();
      void instance.getAction(actions[name])?.run();
    },
    scrollTo: (scrollLeft, scrollTop) => instance.setScrollPosition({ scrollLeft, scrollTop }),
    dispose() {
      instance.dispose();
      for (const { model } of open.values()) model.dispose();
    },
  };
}

/** The smallest single edit that gives the new text, so that the cursor and the scroll position stay where they are. */
function changedPart(model: editor.ITextModel, text: string): editor.IIdentifiedSingleEditOperation {
  const old = model.getValue();
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  let tail = 0;
  while (start < shorter && old[start] === text[start]) start++;
  while (tail < shorter - start && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  // Out to whole lines, which cannot split a surrogate pair.
  start = start === 0 ? 0 : old.lastIndexOf("\n", start - 1) + 1;
  const lineEnd = old.indexOf("\n", old.length - tail);
  tail = lineEnd < 0 ? 0 : old.length - lineEnd;
  return { range: rangeOf(model, { start, end: old.length - tail }), text: text.slice(start, text.length - tail) };
}

function annotateFile(name: string, file: OpenFile, types: TypeReport | undefined): void {
  const { model } = file;
  const problems = types?.problems.filter((problem) => problem.file === name) ?? [];
  documents.get(model)!.problems = problems;
  const markers = problems.map(({ code, message, severity, ...span }) => ({
    ...rangeOf(model, span),
    code,
    message,
    severity: severity === "error" ? MarkerSeverity.Error : MarkerSeverity.Warning,
  }));
  editor.setModelMarkers(model, "course", markers);

  const notes = (types ? lineNotes(types, name, model.getValue()) : []).filter(
    ({ line }) => line <= model.getLineCount(),
  );
  const decorations = notes.map(({ line, text, kind }) => {
    const end = model.getLineMaxColumn(line);
    const cursorStops = editor.InjectedTextCursorStops.None;
    const after = { content: `  ${text}`, inlineClassName: `code-${kind}`, cursorStops };
    return { range: new Range(line, end, line, end), options: { after, showIfCollapsed: true } };
  });
  file.notes = model.deltaDecorations(file.notes, decorations);
}
