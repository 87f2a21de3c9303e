// add() reads like Moment's but returns a new date, so this one never moves.
import dayjs from "dayjs";

const trialEnd = dayjs("2025-03-01").endOf("day");

// Try moving this step into the chain above.
// @warns discarded-result
trialEnd.add(14, "day");

console.log("The trial ends on", trialEnd.format("YYYY-MM-DD"));
