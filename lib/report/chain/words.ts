import type { Change, Outcome } from "../trace";
import type { Moment } from "./moments";
import type { Pass } from "./types";

// The inspector's wording, shared by the Chain panel and the command line.

export const outcomeWords: Record<Outcome, string> = {
  same: "same object",
  other: "another object",
  promise: "promise",
  value: "value",
  threw: "threw",
  skipped: "skipped by ?.",
};

export function changeText({ before, after, added = [], removed = [] }: Change): string {
  if (added.length + removed.length > 0) {
    return [...removed.map((entry) => `− ${entry}`), ...added.map((entry) => `+ ${entry}`)].join("  ");
  }
  return `${before ?? "(none)"} → ${after ?? "(none)"}`;
}

export function warningsOf({ copy, changes, receiver, result }: Pass): string[] {
  if (!copy) return [];
  const warnings = copy.shares.map(({ path, kind }) => `${result} shares the ${kind} ${path} with ${receiver}.`);
  const leaks = changes.map((change) => `${receiver} changed too: ${change.path} ${changeText(change)}`);
  return [...warnings, ...leaks];
}

export function notesOf({ really, settled, partial }: Pass): string[] {
  const notes: string[] = [];
  if (really)
    notes.push(`Typed ${really.typed}, really ${/^[AEIO]/.test(really.actual) ? "an" : "a"} ${really.actual}.`);
  if (settled) notes.push(`Later ${settled.rejected ? "rejected" : "fulfilled"} with ${settled.value}`);
  if (partial) notes.push("Only part of this object's state could be read.");
  return notes;
}

/** The changes to list beside a link: those of the copy if it made one, or else those of its receiver. */
export function mainChanges(pass: Pass): Change[] {
  return pass.copy?.changes ?? pass.changes;
}

export function momentText(moment: Moment): string {
  const { code } = moment.row;
  if (moment.kind === "link")
    return [`${code} →`, outcomeWords[moment.pass.outcome], moment.pass.result].join(" ").trim();
  if (moment.kind === "await") return `await waits on ${code}`;
  return moment.kind === "resumed" ? `await gives ${moment.value}` : `${code} ${moment.kind} with ${moment.value}`;
}
