"use client";

import { useEffect } from "react";

function openTarget(): void {
  const target = [...document.querySelectorAll("details:not([open]) [id]")].find(
    ({ id }) => location.hash === `#${encodeURIComponent(id)}`,
  );
  for (let around = target; around; around = around.parentElement ?? undefined)
    if (around instanceof HTMLDetailsElement) around.open = true;
  target?.scrollIntoView();
}

/** Opens the closed section that the URL points into. Browsers do not when the router brings a page, or for a summary. */
export function OpenTarget(): null {
  useEffect(() => {
    openTarget();
    addEventListener("hashchange", openTarget);
    return () => removeEventListener("hashchange", openTarget);
  }, []);
  return null;
}
