import type { Outcome } from "../trace";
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

export function badgeText({ badge, outcome }: Pass): string {
  return badge ?? outcomeWords[outcome];
}

export function momentText(moment: Moment): string {
  const { code } = moment.row;
  if (moment.kind === "link") return [`${code} →`, badgeText(moment.pass), moment.pass.result].join(" ").trim();
  if (moment.kind === "await") return `await waits on ${code}`;
  if (moment.kind === "resumed") return `await gives ${moment.value}`;
  return `${code} ${moment.kind}${moment.value ? ` with ${moment.value}` : ""}`;
}
