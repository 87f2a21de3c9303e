import type { Description, Looking } from "./types";

// Phrases that several describers share.

export function queryFields(
  sql: string,
  parameters: readonly unknown[],
  look: Looking,
): NonNullable<Description["fields"]> {
  return { sql, parameters: parameters.map(look.preview).join(", ") };
}

/** `min(3)`, or `email` when there is nothing to put in brackets. */
export function call(name: string, args: readonly string[]): string {
  return args.length === 0 ? name : `${name}(${args.join(", ")})`;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Takes the parts that `Date.UTC` does. A time in the machine's own zone has no offset, so it reads alike anywhere. */
export function wallClock([year = NaN, ...rest]: readonly number[], offsetMinutes: number | undefined): string {
  const date = new Date(Date.UTC(2000, ...rest));
  if (Number.isNaN(date.setUTCFullYear(year))) return "Invalid Date";
  const time = date
    .toISOString()
    .replace("T", " ")
    .replace(/(\.000)?Z$/, "");
  if (!offsetMinutes) return offsetMinutes === 0 ? `${time} UTC` : time;
  return `${time} ${offsetMinutes < 0 ? "-" : "+"}${new Date(Math.abs(offsetMinutes) * 60_000).toISOString().slice(11, 16)}`;
}
