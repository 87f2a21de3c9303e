"use client";

import { type ReactNode, useEffect } from "react";
import { readPreference, savePreference, subscribe } from "@/lib/reader/storage";

export function ThemeToggle(): ReactNode {
  useEffect(
    () =>
      subscribe(() => {
        const theme = readPreference("theme");
        const { dataset } = document.documentElement;
        if (theme && theme !== dataset.theme) dataset.theme = theme;
      }),
    [],
  );

  function toggle(): void {
    const current = readPreference("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
    savePreference("theme", current === "dark" ? "light" : "dark");
  }

  return (
    <button
      type="button"
      className="button quiet icon"
      aria-label="Switch between the light and dark theme"
      onClick={toggle}
    >
      <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden>
        <circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" strokeWidth="1.5" />
        <path d="M8 1.5a6.5 6.5 0 0 1 0 13z" fill="currentColor" />
      </svg>
    </button>
  );
}
