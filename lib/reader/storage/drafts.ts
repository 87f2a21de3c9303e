import { sameFiles, type Files } from "../../program/files";
import { filesFingerprint, plainFiles } from "./files";
import { setAside } from "./set-aside";
import { isFiles, isObject, isTime } from "./shapes";
import { Records } from "./store";

export interface Draft {
  files: Files;
  /** The fingerprint of the starter that it was made from. */
  starter: string;
  savedAt: number;
}

export function isDraft(value: unknown): value is Draft {
  return isObject(value) && isFiles(value.files) && typeof value.starter === "string" && isTime(value.savedAt);
}

export const drafts = new Records("draft", isDraft);

export function readDraft(id: string): Draft | undefined {
  return drafts.read(id);
}

export function draftWasUnreadable(id: string): boolean {
  return drafts.wasUnreadable(id);
}

/** A stored draft that this tab never read is set aside, not overwritten. */
export function saveDraft(id: string, files: Files, starter: Files): void {
  const current = drafts.peek(id);
  // Saving nothing new would wake the other tabs, which might save it back.
  if (current && sameFiles(current.files, files) && !starterChanged(current, starter)) {
    drafts.read(id);
    return;
  }
  const draft = { files: plainFiles(files), starter: filesFingerprint(starter), savedAt: Date.now() };
  drafts.write(id, draft, (unseen) => sameFiles(unseen.files, files) || setAside(id, unseen.files, unseen.savedAt));
}

export function removeDraft(id: string): void {
  drafts.write(id, undefined, (unseen) => setAside(id, unseen.files, unseen.savedAt));
}

/** The draft stays if storage cannot keep the copy. */
export function setDraftAside(id: string): void {
  const draft = drafts.read(id);
  if (draft && setAside(id, draft.files, draft.savedAt)) removeDraft(id);
}

export function starterChanged(draft: Draft, starter: Files): boolean {
  return draft.starter !== filesFingerprint(starter);
}
