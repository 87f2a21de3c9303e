import type { Describe, Library } from "../types";
import { wallClock } from "../wording";

export default {
  title: "Moment",
  packages: ["moment", "moment-timezone"],
  entries: ["moment"],
  extras: ["moment/locale/*"],
  commonJs: true,
  types: [
    {
      label: "Dates and durations",
      names: ["Moment", "Duration"],
      steps: "mutate",
      except: ["clone"],
      clone: "clone",
      adds: ["add", "subtract"],
      isValue: true,
    },
  ],
} satisfies Library;

const units = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"] as const;

// Formatting would run a locale's callbacks, so only fields are read.
export const describe: Describe = (value, look, library) => {
  if (value === library) return { name: "moment", fields: {} };
  const language = look.field<string>(value, "_locale", "_abbr");
  if (!language) return;
  const locale = language !== "en" && language;
  if (look.field(value, "_isAMomentObject")) {
    const isShifted = look.field(value, "_isUTC");
    const parts = units.map((unit) =>
      Date.prototype[`get${isShifted ? "UTC" : ""}${unit}`].call(look.field(value, "_d")),
    );
    const date = wallClock(parts, isShifted ? (look.field<number>(value, "_offset") ?? 0) : undefined);
    return { name: "Moment", fields: { date, locale } };
  }
  if (!look.field(value, "_data")) return;
  const amounts = look.fields(look.field(value, "_data")).filter(([, amount]) => amount);
  return { name: "Duration", fields: { duration: look.preview(Object.fromEntries(amounts.reverse())), locale } };
};
