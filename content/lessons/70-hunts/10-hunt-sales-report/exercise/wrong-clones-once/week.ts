import moment, { type Moment } from "moment";

export interface Week {
  from: string;
  to: string;
}

class Calendar {
  constructor(private readonly start: Moment) {}

  after(days: number): Moment {
    return this.start.add(days, "days");
  }
}

/** The Monday and the Sunday around a day, each written as 2025-03-10. */
export function weekOf(day: string): Week {
  const calendar = new Calendar(moment.utc(day).startOf("isoWeek").clone());
  const monday = calendar.after(0);
  const sunday = calendar.after(6);

  return {
    from: monday.format("YYYY-MM-DD"),
    to: sunday.format("YYYY-MM-DD"),
  };
}
