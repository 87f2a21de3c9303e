export { answers, askAgain, isQuestionOpen, recallScript, saveAnswer } from "./answers";
export { draftWasUnreadable, readDraft, removeDraft, saveDraft, starterChanged, type Draft } from "./drafts";
export { readPreference, savePreference, themeScript, type Preferences } from "./preferences";
export {
  hasPassed,
  isDone,
  markOf,
  markPassed,
  markRead,
  markSolved,
  noProgress,
  readProgress,
  visit,
  type Progress,
} from "./progress";
export { dropSetAside, nothingSetAside, readSetAside, setAside, type SetAsideVersion } from "./set-aside";
export { storageProblem, subscribe } from "./store";
