"use client";

import { type ReactNode, useState } from "react";
import { savePreference } from "@/lib/reader/storage";
import { usePreference } from "../ui/use-store";

/** On the Python path every twin starts open. Anywhere else, it is as the reader last left one. */
export function PythonSection({ children }: { children: ReactNode }): ReactNode {
  const isOnPath = usePreference("path") === "python";
  const wasLeftOpen = usePreference("python") ?? false;
  const [isClosedHere, setIsClosedHere] = useState(false);
  const isOpen = isOnPath ? !isClosedHere : wasLeftOpen;

  function toggle(open: boolean): void {
    if (isOnPath) setIsClosedHere(!open);
    else savePreference("python", open);
  }

  return (
    <details
      className="python"
      open={isOpen}
      onToggle={({ currentTarget: { open } }) => open !== isOpen && toggle(open)}
    >
      <summary>
        <h2 id="in-python">In Python</h2>
      </summary>
      <div className="prose">{children}</div>
    </details>
  );
}
