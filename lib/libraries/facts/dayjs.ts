import type dayjs from "dayjs";
import type { Describe, Library } from "../types";
import { wallClock } from "../wording";

export default {
  title: "Day.js",
  packages: ["dayjs"],
  entries: ["dayjs", "dayjs/plugin/*"],
  extras: ["dayjs/locale/*"],
  commonJs: true,
  voidedBy: "dayjs/plugin/badMutable",
  types: [{ label: "Dates and durations", names: ["Dayjs", "Duration"], steps: "copy" }],
} satisfies Library;

// A plugin can replace any method, so only fields are read.
export const describe: Describe<typeof dayjs> = (value, look, library) => {
  const read = (key: string): number | undefined => look.field<number>(value, key);
  if (value === library) return { name: "dayjs", fields: {} };
  if (look.is(value, library)) {
    const parts = ["$y", "$M", "$D", "$H", "$m", "$s", "$ms"].map((key) => read(key)!);
    const date = wallClock(parts, read("$offset") ?? (read("$u") ? 0 : undefined));
    const locale = look.field<string>(value, "$L");
    return {
      name: "Dayjs",
      fields: { date, zone: look.field(value, "$x", "$timezone"), locale: locale !== "en" && locale },
    };
  }
  if (read("$ms") === undefined || !read("$l")) return;
  const units = look.fields(look.field(value, "$d")).filter(([, amount]) => amount);
  return { name: "Duration", fields: { duration: look.preview(Object.fromEntries(units)) } };
};
