import { type ReactNode, type RefObject, useEffect } from "react";
import type { HighlightedFile } from "@/lib/course/page";
import { lineNotes } from "@/lib/reader/editor/annotations";
import type { Overlay } from "@/lib/highlight/segments";
import { CodeLines } from "./code-lines";
import type { EditorProps } from "./types";
import { useTokens } from "./use-tokens";

interface PlainEditorProps extends EditorProps {
  recorded: readonly HighlightedFile[];
  /** False in the HTML, where nothing could follow an edit. */
  isEditable: boolean;
  field: RefObject<HTMLTextAreaElement | null>;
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
  isEditable,
  field,
  onChange,
  onPoint,
}: PlainEditorProps): ReactNode {
  const tokens = useTokens(file.text, recorded);
  const problems = types && typesAreFresh ? types.problems.filter((problem) => problem.file === file.name) : [];
  const overlays: Overlay[] = problems.map(({ start, end, severity }) => ({
    start,
    end,
    className: `squiggle-${severity}`,
  }));
  if (marked?.file === file.name) overlays.push({ ...marked, className: "code-mark" });

  useEffect(() => {
    if (!jump) return;
    field.current?.setSelectionRange(jump.start, jump.end);
    field.current?.focus({ preventScroll: true });
    field.current?.parentElement?.querySelectorAll(".line")[jump.line - 1]?.scrollIntoView({ block: "nearest" });
  }, [field, jump]);

  return (
    <div className="plain-editor" tabIndex={isEditable ? undefined : 0}>
      <div className="plain-layers">
        <pre aria-hidden={isEditable || undefined}>
          <CodeLines
            code={{ text: file.text, tokens }}
            overlays={overlays}
            notes={types && lineNotes(types, file.name)}
          />
        </pre>
        {isEditable && (
          <textarea
            ref={field}
            aria-label={`Code of ${file.name}`}
            value={file.text}
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            autoComplete="off"
            autoCorrect="off"
            onChange={({ currentTarget }) => onChange(file.name, currentTarget.value)}
            onSelect={({ currentTarget }) => onPoint(currentTarget.selectionStart)}
            onBlur={() => onPoint(undefined)}
          />
        )}
      </div>
    </div>
  );
}
