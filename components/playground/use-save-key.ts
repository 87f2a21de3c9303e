import { useEffect, useState } from "react";

const shownMs = 6000;

/** Keeps Ctrl+S or ⌘S from the browser, which would offer to save the page. True for a while after it is pressed. */
export function useSaveKey(): boolean {
  const [wasPressed, setWasPressed] = useState(false);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function onKey(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || event.key.toLowerCase() !== "s")
        return;
      event.preventDefault();
      setWasPressed(true);
      clearTimeout(timer);
      timer = setTimeout(setWasPressed, shownMs, false);
    }
    addEventListener("keydown", onKey, true);
    return () => {
      clearTimeout(timer);
      removeEventListener("keydown", onKey, true);
    };
  }, []);
  return wasPressed;
}
