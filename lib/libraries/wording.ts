import type { Fields, Looking } from "./types";

// Phrases that several describers share.

/** A query that is half built may not compile yet, as when it selects from a table that it has still to join. */
export function queryFields(compile: () => [sql: string, parameters: readonly unknown[]], look: Looking): Fields {
  try {
    const [sql, parameters] = compile();
    return { sql, parameters: parameters.map(look.preview).join(", ") };
  } catch {
    return { sql: "… does not compile yet" };
  }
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
