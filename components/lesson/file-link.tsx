"use client";

import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { saveFile } from "../ui/download";

/** A link to a file beside a lesson. Chromium's own downloads pass the service worker by, and so fail offline. */
export function FileLink(props: ComponentProps<"a">): ReactNode {
  function saveKeptCopy(event: MouseEvent<HTMLAnchorElement>): void {
    const { href, download } = event.currentTarget;
    if (!download || !navigator.serviceWorker?.controller) return;
    event.preventDefault();
    fetch(href)
      .then((response) => (response.ok && !response.redirected ? response.arrayBuffer() : Promise.reject()))
      .then((bytes) => saveFile(download, new Uint8Array(bytes)))
      // Going there shows what is wrong.
      .catch(() => location.assign(href));
  }
  return <a {...props} onClick={saveKeptCopy} />;
}
