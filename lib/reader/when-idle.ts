/** Calls back once the page has loaded and has nothing to do. */
export function whenIdle(act: () => void): () => void {
  let isCancelled = false;
  const later = (): unknown => (window.requestIdleCallback ?? setTimeout)(() => isCancelled || act());
  if (document.readyState === "complete") later();
  else addEventListener("load", later, { once: true });
  return () => {
    isCancelled = true;
    removeEventListener("load", later);
  };
}
