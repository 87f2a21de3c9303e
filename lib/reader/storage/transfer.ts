import { sameFiles } from "../../program/files";
import { answers } from "./answers";
import { drafts } from "./drafts";
import { plainFiles } from "./files";
import { readPreference, savePreference } from "./preferences";
import { passes, readMarks, readProgress, solvedMarks, visit } from "./progress";
import { formatProgressFile, parseProgressFile, type ProgressFile } from "./progress-file";
import { everythingSetAside, isStoredAside, setAside } from "./set-aside";
import { batch } from "./store";

/** What an import stored. What was here already is not counted. */
export interface ImportCounts {
  read: number;
  solved: number;
  answers: number;
  drafts: number;
  setAside: number;
  /** Those of any kind that storage refused. They last as long as this tab. */
  unstored: number;
}

type Count = (kind: keyof ImportCounts, isStored: boolean) => void;

const preferenceNames = ["path", "theme", "python", "name"] as const;

/** Everything the reader has, work that storage refused included, as the text of a progress file. */
export function exportAll(): string {
  const { read, solved, lastVisit } = readProgress();
  return formatProgressFile({
    exportedAt: Date.now(),
    read: [...read],
    solved: [...solved],
    passed: passes.entries().map(([slug, fingerprint]) => ({ slug, fingerprint })),
    answers: answers.entries().map(([id, answer]) => ({ id, ...answer })),
    lastVisit,
    preferences: Object.fromEntries(preferenceNames.map((name) => [name, readPreference(name)])),
    drafts: drafts.entries().map(([id, { files, starter, savedAt }]) => ({ id, files, starter, savedAt })),
    setAside: everythingSetAside(),
  });
}

/** Merges a progress file into what is here. A wrong file changes nothing, and the Error says why. */
export function importAll(bytes: Uint8Array, fileName: string): ImportCounts {
  const file = parseProgressFile(bytes, fileName);
  const counts: ImportCounts = { read: 0, solved: 0, answers: 0, drafts: 0, setAside: 0, unstored: 0 };
  const count: Count = (kind, isStored) => void counts[isStored ? kind : "unstored"]++;
  batch(() => {
    for (const name of preferenceNames) savePreference(name, readPreference(name) ?? file.preferences[name]);
    mergeProgress(file, count);
    mergeAnswers(file, count);
    mergeDrafts(file, count);
  });
  return counts;
}

// What storage refused at an earlier import is offered to it again, and counted again.

function mergeProgress(file: ProgressFile, count: Count): void {
  for (const [kind, marks] of [
    ["read", readMarks],
    ["solved", solvedMarks],
  ] as const) {
    for (const slug of new Set(file[kind])) {
      if (!marks.peek(slug) || marks.isUnsaved(slug)) count(kind, marks.write(slug, true));
    }
  }
  for (const { slug, fingerprint } of file.passed) if (!passes.peek(slug)) passes.write(slug, fingerprint);
  const { lastVisit } = file;
  if (lastVisit && lastVisit.at > (readProgress().lastVisit?.at ?? -1)) visit(lastVisit.slug, lastVisit.at);
}

function mergeAnswers(file: ProgressFile, count: Count): void {
  for (const { id, choice, isReopened, at } of file.answers) {
    const local = answers.peek(id);
    if (!local || local.at < at) count("answers", answers.write(id, { choice, isReopened, at }));
    else if (answers.isUnsaved(id)) count("answers", answers.write(id, local));
  }
}

function mergeDrafts(file: ProgressFile, count: Count): void {
  const displaced = [...file.setAside];
  for (const draft of file.drafts) {
    const { id, files, starter, savedAt } = draft;
    const local = drafts.peek(id);
    if (local && !sameFiles(local.files, files)) displaced.push(draft);
    else if (!local || drafts.isUnsaved(id))
      count("drafts", drafts.write(id, local ?? { files: plainFiles(files), starter, savedAt }));
  }
  for (const { id, files, savedAt } of displaced) {
    if (!isStoredAside(id, files)) count("setAside", setAside(id, files, savedAt));
  }
}
