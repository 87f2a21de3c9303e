// plus() returns a new date, so a dropped one leaves the invoice due today.
import { DateTime } from "luxon";

const due = DateTime.utc(2025, 1, 31).startOf("day");

// Try moving this step into the chain above.
// @warns discarded-result
due.plus({ days: 30 });

console.log("Due on", due.toISODate());
