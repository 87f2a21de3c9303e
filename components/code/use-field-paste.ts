import { type RefObject, useEffect, useEffectEvent } from "react";
import type { Paste } from "@/lib/reader/editor/types";

/** Reports each passage that arrives in a text field at once. A phone's keyboard can paste with no paste event. */
export function useFieldPaste(
  field: RefObject<HTMLTextAreaElement | null>,
  isEditable: boolean,
  onPaste: (paste: Omit<Paste, "file">) => void,
): void {
  const report = useEffectEvent(onPaste);
  useEffect(() => {
    const element = field.current;
    if (!element) return;
    let isReplacing = false;
    let last = { before: "", start: 0 };

    // Setting the value would empty the field's history, and this command adds a step to it.
    function replace(start: number, end: number, text: string): void {
      isReplacing = true;
      element!.focus({ preventScroll: true });
      element!.setSelectionRange(start, end);
      document.execCommand("insertText", false, text);
      isReplacing = false;
    }

    function onInput({ inputType = "", isComposing }: InputEvent): void {
      const { before, start } = last;
      const end = element!.selectionEnd;
      if (isReplacing || isComposing || !/^insert(FromPaste|Text)/.test(inputType) || end - start <= 2) return;
      report({ start, end, before, replace: (text) => replace(start, end, text) });
    }

    const listening = new AbortController();
    const { signal } = listening;
    element.addEventListener("beforeinput", () => (last = { before: element.value, start: element.selectionStart }), {
      signal,
    });
    // On the window, so that React has passed the new text on by then.
    addEventListener("input", (event) => event.target === element && onInput(event as InputEvent), { signal });
    return () => listening.abort();
  }, [field, isEditable]);
}
