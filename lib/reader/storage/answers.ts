import { setDraftAside } from "./drafts";
import { isObject, isTime } from "./shapes";
import { keyPrefix, Records, recordVersion } from "./store";

/** What the reader last did with an example's question. The lesson, and not this, says which choice is right. */
export interface Answer {
  /** The choice's `answer` text. There is none if the reader looked without choosing. */
  choice?: string;
  /** The reader has asked to be asked again. */
  isReopened?: boolean;
  at: number;
}

export function isAnswer(value: unknown): value is Answer {
  return (
    isObject(value) &&
    isTime(value.at) &&
    ["string", "undefined"].includes(typeof value.choice) &&
    ["boolean", "undefined"].includes(typeof value.isReopened)
  );
}

/** By the example's id. */
export const answers = new Records("answer", isAnswer);

/** An answer lapses when the question no longer offers that choice. */
export function isQuestionOpen(id: string, choices: readonly string[]): boolean {
  const answer = answers.peek(id);
  return !answer || !!answer.isReopened || (answer.choice !== undefined && !choices.includes(answer.choice));
}

export function saveAnswer(id: string, choice: string | undefined): void {
  answers.write(id, { choice, at: Date.now() });
}

/** The question is about the original code, so any edits are set aside, and offered back under it. */
export function askAgain(id: string): void {
  setDraftAside(id);
  answers.write(id, { choice: answers.peek(id)?.choice, isReopened: true, at: Date.now() });
}

/** For an inline script: gives its own element the class `recalled` if this is the stored answer. */
export function recallScript(id: string, choice: string | undefined): string {
  const literal = (text: string | undefined): string => JSON.stringify(text)?.replaceAll("<", "\\u003c") ?? "void 0";
  return (
    `try{const{version:n,value:a}=JSON.parse(localStorage.getItem(${literal(`${keyPrefix}answer:${id}`)}));` +
    `if(n===${recordVersion}&&!a.isReopened&&a.choice===${literal(choice)})document.currentScript.className="recalled"}catch{}`
  );
}
