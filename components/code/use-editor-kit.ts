import { type RefObject, useEffect, useState } from "react";
import type { EditorKit } from "@/lib/reader/editor/types";
import { languageOf } from "@/lib/engine/browser/languages";
import { loadEditor } from "@/lib/reader/editor/load-editor";
import type { Files } from "@/lib/program/files";
import { Observable } from "@/lib/engine/browser/observable";
import { useObserved } from "../ui/use-store";

const longestWaitMs = 8000;
/** Until it settles, the editor and its colours leave the line and the processor to the checker. */
export let editorsTurn: Promise<unknown> | undefined;

const editor = new Observable<{ kit?: EditorKit; trouble?: string }>({});

/** Monaco is poor at selecting, pasting and deleting by touch. */
export function isTouchScreen(): boolean {
  return matchMedia("(pointer: coarse)").matches;
}

export async function fetchEditor(): Promise<void> {
  if (isTouchScreen() || editor.get().kit) return;
  editor.set({ trouble: undefined });
  await editorsTurn;
  await loadEditor().then(
    (kit) => editor.set({ kit }),
    (error: Error) => editor.set({ trouble: error.message }),
  );
}

/** A failure stays on screen, with its Retry, until the reader presses that. */
async function fetchUnlessFailed(): Promise<void> {
  if (!editor.get().trouble) await fetchEditor();
}

function isSavingData(): boolean | undefined {
  return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData;
}

/** Calls back once the page has loaded and has nothing to do, unless the reader is saving data. */
function whenIdle(act: () => void): () => void {
  if (isSavingData()) return () => {};
  let isCancelled = false;
  const later = (): unknown => (window.requestIdleCallback ?? setTimeout)(() => isCancelled || act());
  if (document.readyState === "complete") later();
  else addEventListener("load", later, { once: true });
  return () => {
    isCancelled = true;
    removeEventListener("load", later);
  };
}

/**
 * Monaco, for an example that should have it: one that the reader has used, or that is near the screen. Those further
 * away go back to static code, which keeps a long page light.
 */
export function useEditorKit(
  element: RefObject<HTMLElement | null>,
  isEngaged: boolean,
  sample: Files,
  isPlayground: boolean,
): { kit?: EditorKit; trouble?: string } {
  const { kit, trouble } = useObserved(editor);
  const [isNear, setIsNear] = useState(false);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setIsNear(entries.at(-1)!.isIntersecting), {
      rootMargin: "800px",
    });
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, [element]);

  useEffect(() => {
    const warm = async (): Promise<unknown> => languageOf(sample).warmUp?.(sample);
    if (!isEngaged && (!isPlayground || isSavingData())) return whenIdle(() => void fetchUnlessFailed().then(warm));
    // The plain field takes typing meanwhile.
    const patience = new Promise((resolve) => setTimeout(resolve, longestWaitMs));
    editorsTurn = Promise.race([warm(), patience]);
    void fetchUnlessFailed();
  }, [isEngaged, isPlayground, sample]);

  return { kit: isNear || isEngaged ? kit : undefined, trouble };
}
