// A step changes its date, so the start of the month moves to its end.
import moment from "moment";

const today = moment.utc("2025-03-12");

// Try today.clone() on both lines.
const first = today.startOf("month");
// @warns reused-builder
const last = today.endOf("month");

console.log(first.format("D MMM"), "to", last.format("D MMM"));
