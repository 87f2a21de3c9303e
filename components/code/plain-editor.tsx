import { type MouseEvent, type ReactNode, type RefObject, useEffect } from "react";
import { flushSync } from "react-dom";
import type { HighlightedFile } from "@/lib/course/page";
import { lineNotes } from "@/lib/reader/editor/annotations";
import type { Overlay } from "@/lib/highlight/segments";
import { CodeLines } from "./code-lines";
import type { EditorProps } from "./types";
import { useFieldPaste } from "./use-field-paste";
import { useTokens } from "./use-tokens";

interface PlainEditorProps extends EditorProps {
  recorded: readonly HighlightedFile[];
  /** False in the HTML, where nothing could follow an edit. */
  isEditable: boolean;
  field: RefObject<HTMLTextAreaElement | null>;
  onUnfold(): void;
}

/**
 * The highlighted code, under a transparent text field. It is the first paint, the editor until Monaco has loaded, and
 * the editor for good on a touch screen.
 */
export function PlainEditor({
  file,
  recorded,
  types,
  typesAreFresh,
  marked,
  jump,
  guide,
  isEditable,
  field,
  onChange,
  onPaste,
  onPoint,
  onUnfold,
}: PlainEditorProps): ReactNode {
  const tokens = useTokens(file, recorded);
  useFieldPaste(field, isEditable, (paste) => onPaste({ ...paste, file: file.name }));
  const problems = types && typesAreFresh ? types.problems.filter((problem) => problem.file === file.name) : [];
  const overlays: Overlay[] = problems.map(({ start, end, severity }) => ({
    start,
    end,
    className: `squiggle-${severity}`,
  }));
  if (marked?.file === file.name) overlays.push({ ...marked, className: "code-mark" });
  overlays.push(...guide.declarations);
  const isFolded = guide.folds.length > 0;

  function classesOf(line: number): string[] {
    const fold = guide.folds.find(({ first, last }) => first <= line && line <= last);
    const marks = guide.marks.filter((mark) => mark.line === line).map(({ kind }) => `line-${kind}`);
    return fold ? [...marks, fold.first === line ? "line-fold" : "line-folded"] : marks;
  }

  // A text field cannot hide lines. So while some are folded, it lets a tap through to the code, which opens them.
  function editAt({ target, currentTarget, clientX }: MouseEvent): void {
    const line = (target as Element).closest(".line");
    if (!line || !field.current || getSelection()?.isCollapsed === false) return;
    const index = [...line.parentElement!.children].indexOf(line);
    const { top, left } = line.getBoundingClientRect();
    const characterWidth = parseFloat(getComputedStyle(currentTarget).paddingRight) / 2;
    const lines = file.text.split("\n");
    const typed = lines[index]!.slice(0, Math.round((clientX - left) / characterWidth));
    const offset = [...lines.slice(0, index), typed].join("\n").length;
    flushSync(onUnfold);
    scrollBy(0, line.getBoundingClientRect().top - top);
    field.current.setSelectionRange(offset, offset);
    field.current.focus({ preventScroll: true });
  }

  useEffect(() => {
    if (!jump) return;
    field.current?.setSelectionRange(jump.start, jump.end);
    field.current?.focus({ preventScroll: true });
    field.current?.parentElement?.querySelectorAll(".line")[jump.line - 1]?.scrollIntoView({ block: "nearest" });
  }, [field, jump]);

  return (
    <div className="plain-editor" tabIndex={isEditable ? undefined : 0}>
      <div className={isFolded ? "plain-layers is-folded" : "plain-layers"}>
        <pre aria-hidden={isEditable || undefined} onClick={editAt}>
          <CodeLines
            code={{ text: file.text, tokens }}
            overlays={overlays}
            notes={types && lineNotes(types, file.name, file.text)}
            classesOf={classesOf}
          />
        </pre>
        {isEditable && (
          <textarea
            ref={field}
            aria-label={`Code of ${guide.alias ?? file.name}`}
            value={file.text}
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            autoComplete="off"
            autoCorrect="off"
            onChange={({ currentTarget }) => onChange(file.name, currentTarget.value)}
            onSelect={({ currentTarget }) => onPoint(currentTarget.selectionStart, true)}
            onFocus={() => isFolded && onUnfold()}
            onBlur={() => onPoint(undefined)}
          />
        )}
      </div>
    </div>
  );
}
