import moment, { type Moment } from "moment";

export interface Week {
  from: string;
  to: string;
}

const sundayAfter = (monday: Moment) => monday.add(6, "days").clone();

/** The Monday and the Sunday around a day, each written as 2025-03-10. */
export function weekOf(day: string): Week {
  const first = moment.utc(day).startOf("isoWeek");
  const last = sundayAfter(first);

  return {
    from: first.format("YYYY-MM-DD"),
    to: last.format("YYYY-MM-DD"),
  };
}
