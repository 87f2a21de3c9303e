import type { Suggestion } from "../../course/guide";
import { type Files, sameFiles } from "../../program/files";
import { applyHunks, revertHunks } from "../../program/passages";

/** A suggestion that was made, with the code on either side of it. */
export interface Toggle {
  id: string;
  before: Files;
  after: Files;
  /** The reader's edits were in the way, so `after` starts from the original and lacks them. */
  displacesEdits: boolean;
}

/** Read from the text alone, so it holds after a reload, a reset or the editor's own undo. */
export function appliedSuggestion(suggestions: readonly Suggestion[], files: Files): Suggestion | undefined {
  const size = ({ hunks }: Suggestion): number => hunks.flatMap(({ to }) => to).length;
  // One change may contain another.
  return suggestions.filter(({ hunks }) => revertHunks(files, hunks)).sort((a, b) => size(b) - size(a))[0];
}

/** Makes a suggested change in place of any other, or undoes it if it is there. */
export function toggleSuggestion(
  suggestions: readonly Suggestion[],
  id: string,
  { files, original, last }: { files: Files; original: Files; last?: Toggle },
): Toggle {
  const applied = appliedSuggestion(suggestions, files);
  const without = (applied && revertHunks(files, applied.hunks)) ?? files;
  const toggle = { id, before: files, displacesEdits: false };
  if (applied?.id === id) {
    const givesEditsBack = last?.id === id && last.displacesEdits && sameFiles(files, last.after);
    return { ...toggle, after: givesEditsBack ? last.before : without };
  }
  const { hunks } = suggestions.find((suggestion) => suggestion.id === id)!;
  const merged = applyHunks(without, hunks);
  // It must also be found again among the reader's lines, or it could not be undone.
  if (merged && revertHunks(merged, hunks)) return { ...toggle, after: merged };
  return { ...toggle, after: applyHunks(original, hunks)!, displacesEdits: true };
}
