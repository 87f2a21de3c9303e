import { type RefObject, useEffect, useState } from "react";
import type { Files } from "@/lib/program/files";
import type { EditorKit } from "@/lib/reader/editor/types";
import { loading } from "@/lib/reader/loading";
import { useObserved } from "../ui/use-store";

/**
 * Monaco, for an example that should have it: one that the reader has used, or that is near the screen. Those further
 * away go back to static code, which keeps a long page light.
 */
export function useEditorKit(
  element: RefObject<HTMLElement | null>,
  isEngaged: boolean,
  sample: Files,
): { kit?: EditorKit; trouble?: string } {
  const { kit, trouble } = useObserved(loading);
  const [isNear, setIsNear] = useState(false);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setIsNear(entries.at(-1)!.isIntersecting), {
      rootMargin: "800px",
    });
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, [element]);

  useEffect(() => {
    if (isEngaged) loading.begin("editing", sample);
  }, [isEngaged, sample]);

  return { kit: isNear || isEngaged ? kit : undefined, trouble };
}
