import type * as Luxon from "luxon";
import type { Describe, Library } from "../types";

export default {
  title: "Luxon",
  packages: ["luxon"],
  entries: ["luxon"],
  types: [{ label: "Dates, durations and intervals", names: ["DateTime", "Duration", "Interval"], steps: "copy" }],
} satisfies Library;

export const describe: Describe<typeof Luxon> = (value, look, { DateTime, Duration, Interval }) => {
  if (![DateTime, Duration, Interval].some((type) => look.is(value, type))) return;
  const name = look.classes(value)[0]!;
  if (!look.isLibraryOnly(value)) return { name };
  const time = value as Luxon.DateTime | Luxon.Duration | Luxon.Interval;
  if (!time.isValid) return { name, fields: { invalid: time.invalidReason! } };
  if (time instanceof Interval) return { name, fields: { interval: time.toISO({ suppressMilliseconds: true }) } };
  // The machine's own locale is left out, so that a recording reads alike anywhere.
  const locale = look.field<string>(value, "loc", "specifiedLocale");
  if (time instanceof Duration) return { name, fields: { duration: look.preview(time.toObject()), locale } };
  const zone = time.zone.type === "iana" && time.zone.name;
  return { name, fields: { date: time.toISO({ suppressMilliseconds: true })!, zone, locale } };
};
