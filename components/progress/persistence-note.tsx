"use client";

import { type ReactNode, useEffect, useState } from "react";
import { askToPersist } from "@/lib/reader/storage/persistence";

/** Says whether the browser may clear the reader's work by itself. */
export function PersistenceNote(): ReactNode {
  const [isPersistent, setIsPersistent] = useState<boolean>();
  useEffect(() => void askToPersist().then(setIsPersistent), []);
  if (isPersistent === undefined) return null;
  return (
    <p data-persistent={isPersistent}>
      <small>
        {isPersistent
          ? "This browser has granted persistent storage, so it keeps your work until you clear the site's data."
          : "This browser has not granted persistent storage, so it may delete your work when it is short of space. " +
            "Safari does so after seven days without a visit. Export a copy of what you want to keep."}
      </small>
    </p>
  );
}
