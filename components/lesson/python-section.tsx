"use client";

import type { ReactNode } from "react";
import { savePreference } from "@/lib/reader/storage";
import { usePreference } from "../ui/use-store";

export function PythonSection({ children }: { children: ReactNode }): ReactNode {
  const isOpen = usePreference("python") ?? false;
  return (
    <details
      className="python"
      open={isOpen}
      onToggle={({ currentTarget: { open } }) => open !== isOpen && savePreference("python", open)}
    >
      <summary>
        <h2 id="in-python">In Python</h2>
      </summary>
      <div className="prose">{children}</div>
    </details>
  );
}
