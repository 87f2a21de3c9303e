"use client";

import { type ReactNode, useEffect, useState } from "react";

interface CopyButtonProps {
  /** Throws, with a message for the reader, if there is nothing fit to copy. */
  text: string | (() => string | Promise<string>);
  done?: string;
  className?: string;
  children: ReactNode;
}

export async function writeClipboard(text: string): Promise<void> {
  try {
    return await navigator.clipboard.writeText(text);
  } catch {
    // A team's server on plain HTTP has no clipboard API, but the old command still works there.
  }
  let copied = false;
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    copied = true;
  };
  document.addEventListener("copy", supply, true);
  document.execCommand("copy");
  document.removeEventListener("copy", supply, true);
  if (!copied) throw new Error("The browser did not allow copying.");
}

export function CopyButton({
  text,
  done = "Copied",
  className = "button quiet",
  children,
}: CopyButtonProps): ReactNode {
  const [note, setNote] = useState<{ text: string; ms: number }>();
  useEffect(() => {
    const timer = note && setTimeout(() => setNote(undefined), note.ms);
    return () => clearTimeout(timer);
  }, [note]);

  async function copy(): Promise<void> {
    try {
      await writeClipboard(typeof text === "string" ? text : await text());
      setNote({ text: done, ms: 2_000 });
    } catch (error) {
      setNote({ text: (error as Error).message, ms: 8_000 });
    }
  }

  return (
    <span className="copy needs-script">
      <button type="button" className={className} onClick={copy}>
        {children}
      </button>
      <span role="status">{note && <span className="copy-note">{note.text}</span>}</span>
    </span>
  );
}
