import { useEffect, useState } from "react";
import { flushSync } from "react-dom";

export function useIsPrinting(): boolean {
  const [isPrinting, setIsPrinting] = useState(false);
  useEffect(() => {
    const medium = matchMedia("print");
    const listening = new AbortController();
    const { signal } = listening;
    // The browser lays out its pages as soon as the event has been handled.
    const follow = ({ type }: Event): void => flushSync(() => setIsPrinting(type === "beforeprint" || medium.matches));
    for (const type of ["beforeprint", "afterprint"]) addEventListener(type, follow, { signal });
    medium.addEventListener("change", follow, { signal });
    if (medium.matches) queueMicrotask(() => setIsPrinting(true));
    return () => listening.abort();
  }, []);
  return isPrinting;
}
