import type * as Luxon from "luxon";
import type { Describe, Library } from "../types";

export default {
  title: "Luxon",
  packages: ["luxon"],
  entries: ["luxon"],
  types: [{ label: "Dates, durations and intervals", names: ["DateTime", "Duration", "Interval"], steps: "copy" }],
} satisfies Library;

export const describe: Describe<typeof Luxon> = (value, look, { DateTime, Duration, Interval }) => {
  if (![DateTime, Duration, Interval].some((type) => look.is(value, type)) || !look.isLibraryOnly(value)) return;
  const time = value as Luxon.DateTime | Luxon.Duration | Luxon.Interval;
  if (!time.isValid) return { text: `invalid: ${time.invalidReason}` };
  if (look.is(value, Duration)) return { text: look.preview((time as Luxon.Duration).toObject()) };
  if (look.is(value, Interval)) return { text: (time as Luxon.Interval).toISO({ suppressMilliseconds: true }) };
  const date = time as Luxon.DateTime;
  return { text: date.toISO({ suppressMilliseconds: true }) + (date.zone.type === "iana" ? ` ${date.zoneName}` : "") };
};
