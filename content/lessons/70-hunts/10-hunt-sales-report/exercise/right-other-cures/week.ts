import moment from "moment";

export interface Week {
  from: string;
  to: string;
}

/** The Monday and the Sunday around a day, each written as 2025-03-10. */
export function weekOf(day: string): Week {
  const first = moment.utc(day).startOf("isoWeek");
  const last = moment.utc(day).endOf("isoWeek");

  return {
    from: first.format("YYYY-MM-DD"),
    to: last.format("YYYY-MM-DD"),
  };
}
