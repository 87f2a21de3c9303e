"use client";

import { useEffect } from "react";
import { basePath } from "@/lib/engine/browser/base-path";
import { whenIdle } from "@/lib/reader/when-idle";

/** Starts the service worker, once the page has loaded and has nothing else to do. */
export function KeepVisit(): null {
  useEffect(() => {
    if (process.env.NODE_ENV !== "production") {
      // `npm start` may have left a worker on this port.
      void navigator.serviceWorker?.getRegistration(`${basePath}/`).then((found) => found?.unregister());
      return;
    }
    // Where there can be no worker the site works without, and the Progress page says why.
    const keep = (): unknown =>
      import("@/lib/reader/offline/register").then(({ keepThisVisit }) => keepThisVisit()).catch(() => {});
    return whenIdle(keep);
  }, []);
  return null;
}
