"use client";

import type { ReactNode } from "react";

export function saveFile(name: string, content: string | Uint8Array<ArrayBuffer>): void {
  const url = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  // The browser reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export function DownloadButton({ name, text }: { name: string; text: string }): ReactNode {
  return (
    <button type="button" className="button quiet needs-script" onClick={() => saveFile(name, text)}>
      Download
    </button>
  );
}
