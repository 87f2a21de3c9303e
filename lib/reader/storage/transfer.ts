import { sameFiles } from "../../program/files";
import { drafts } from "./drafts";
import { plainFiles } from "./files";
import { readPreference, savePreference } from "./preferences";
import { markRead, markSolved, readProgress, visit } from "./progress";
import { formatProgressFile, parseProgressFile, type ProgressFile } from "./progress-file";
import { everythingSetAside, isSetAside, setAside } from "./set-aside";
import { batch } from "./store";

/** What an import added. What was here already is not counted. */
export interface ImportCounts {
  read: number;
  solved: number;
  drafts: number;
  setAside: number;
}

const preferenceNames = ["path", "theme", "python"] as const;

/** Everything the reader has, work that storage refused included, as the text of a progress file. */
export function exportAll(): string {
  const { read, solved, lastVisit } = readProgress();
  return formatProgressFile({
    read: [...read],
    solved: [...solved],
    lastVisit,
    preferences: Object.fromEntries(preferenceNames.map((name) => [name, readPreference(name)])),
    drafts: drafts.entries().map(([id, { files, starter, savedAt }]) => ({ id, files, starter, savedAt })),
    setAside: everythingSetAside(),
  });
}

/** Merges a progress file into what is here. A wrong file changes nothing, and the Error says why. */
export function importAll(bytes: Uint8Array, fileName: string): ImportCounts {
  const file = parseProgressFile(bytes, fileName);
  return batch(() => {
    for (const name of preferenceNames) savePreference(name, readPreference(name) ?? file.preferences[name]);
    return { ...mergeProgress(file), ...mergeDrafts(file) };
  });
}

function mergeProgress({ read, solved, lastVisit }: ProgressFile) {
  const before = readProgress();
  for (const slug of read) markRead(slug);
  for (const slug of solved) markSolved(slug);
  if (lastVisit && lastVisit.at > (before.lastVisit?.at ?? -1)) visit(lastVisit.slug, lastVisit.at);
  const after = readProgress();
  return { read: after.read.size - before.read.size, solved: after.solved.size - before.solved.size };
}

function mergeDrafts(file: ProgressFile) {
  const counts = { drafts: 0, setAside: 0 };
  const displaced = [...file.setAside];
  for (const draft of file.drafts) {
    const local = drafts.peek(draft.id);
    if (!local) {
      drafts.write(draft.id, { files: plainFiles(draft.files), starter: draft.starter, savedAt: draft.savedAt });
      counts.drafts++;
    } else if (!sameFiles(local.files, draft.files)) {
      displaced.push(draft);
    }
  }
  for (const { id, files, savedAt } of displaced) {
    if (isSetAside(id, files)) continue;
    setAside(id, files, savedAt);
    counts.setAside++;
  }
  return counts;
}
