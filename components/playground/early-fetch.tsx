import type { ReactNode } from "react";
import { assetUrl } from "@/lib/engine/browser/assets";

/** Starts on the checker and the sandbox with the page, unless the reader is saving data or has come for Python. */
export function EarlyFetch(): ReactNode {
  const script =
    `if(!navigator.connection?.saveData&&!/^#(draft.)?python/.test(location.hash))` +
    `for(const href of ${JSON.stringify([assetUrl("sandbox"), assetUrl("checker")])})` +
    `document.head.append(Object.assign(document.createElement("link"),{rel:"preload",as:"fetch",crossOrigin:"",fetchPriority:"low",href}))`;
  return <script dangerouslySetInnerHTML={{ __html: script }} />;
}
