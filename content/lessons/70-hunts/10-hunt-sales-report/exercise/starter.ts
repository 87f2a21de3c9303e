import { ledger } from "./ledger.js";
import { render, weeklyReport } from "./report.js";

// The manager of the North shop opens the report on a Wednesday.
console.log(render(weeklyReport(ledger, "2025-03-12", "North")));

// Later she opens it again, to show a colleague.
console.log(render(weeklyReport(ledger, "2025-03-12", "North")));
