"use client";

import { type ReactNode, useEffect, useSyncExternalStore } from "react";
import { checkSavedCourse, courseSave, saveCourse, type SaveState } from "@/lib/reader/offline/save-course";
import { Notice } from "../ui/notice";

const beforeScript = courseSave.get();

const labels: Partial<Record<SaveState["phase"], string>> = { saving: "Saving…", saved: "Saved", failed: "Try again" };

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Announced, so it does not follow the bytes while saving. */
function statusOf({ phase, heldBytes, totalBytes }: SaveState): string {
  if (phase === "saving") return "Saving the course.";
  if (phase === "saved") return `The whole course works offline. It takes ${megabytes(totalBytes)} on this device.`;
  if (totalBytes === 0) return "";
  return `It takes ${megabytes(totalBytes)} on this device, of which ${megabytes(heldBytes)} is here already.`;
}

export function SaveCourse(): ReactNode {
  const state = useSyncExternalStore(courseSave.subscribe, courseSave.get, () => beforeScript);
  const { phase, heldBytes, totalBytes, trouble } = state;

  useEffect(() => {
    const check = (): void => void checkSavedCourse();
    check();
    navigator.serviceWorker?.addEventListener("controllerchange", check);
    return () => navigator.serviceWorker?.removeEventListener("controllerchange", check);
  }, []);

  if (phase === "unavailable") return <Notice>{trouble}</Notice>;
  // One button throughout, so that the keyboard's focus stays where it was.
  const isInert = phase === "saving" || phase === "saved";
  return (
    <>
      <div className="button-row needs-script" data-offline={phase}>
        <button type="button" className="button" aria-disabled={isInert} onClick={isInert ? undefined : saveCourse}>
          {labels[phase] ?? "Save the whole course"}
        </button>
        <small role="status">{statusOf(state)}</small>
        {phase === "saving" && totalBytes > 0 && (
          <small>
            <progress value={heldBytes} max={totalBytes} aria-label="Saving the course" /> {megabytes(heldBytes)} of{" "}
            {megabytes(totalBytes)}
          </small>
        )}
      </div>
      {phase === "failed" && <Notice isError>{trouble}</Notice>}
    </>
  );
}
