import { check, checkTypes, expect, expectType } from "return-this/checks";
import type { Sale } from "./ledger.js";
import { render, type Report, weeklyReport } from "./report.js";

const sunday = "2025-06-08";
const sale = (item: string, price: number, rest: Partial<Sale> = {}): Sale => ({
  day: sunday,
  shop: "North",
  item,
  price,
  discount: 0,
  ...rest,
});

check("a report covers Monday to Sunday, whichever day it is opened on", () => {
  const days = ["2025-06-01", "2025-06-02", "2025-06-05", sunday, "2025-06-09"];
  for (const opened of ["2025-06-02", "2025-06-04", sunday]) {
    const ledger = days.map((day, index) => sale("lamp", 10 ** index, { day }));
    const { week, total } = weeklyReport(ledger, opened);
    expect(week, `the week of ${opened}`).toEqual({ from: "2025-06-02", to: sunday });
    expect(total, "the total of €10 on Monday, €100 on Thursday and €1000 on Sunday").toBe(1110);
  }
});

check("a shop's report has that shop's sales of that week, and no others", () => {
  const ledger = [
    sale("rug", 120, { day: "2025-05-20" }),
    sale("lamp", 40),
    sale("desk", 300, { shop: "South" }),
    sale("shelf", 60, { day: "2025-06-20" }),
  ];
  expect(weeklyReport(ledger, sunday, "North").best, "North's sales").toEqual(["lamp €40"]);
  expect(weeklyReport(ledger, sunday, "South").best, "South's sales").toEqual(["desk €300"]);
  expect(weeklyReport(ledger, sunday, "East").total, "the total of a shop with no sales").toBe(0);
  expect(weeklyReport(ledger, sunday).total, "the total of all shops").toBe(340);
});

check("a report says the same each time it is opened", () => {
  const ledger = [sale("chair", 80, { discount: 10 })];
  const totals = [1, 2, 3].map(() => weeklyReport(ledger, sunday).total);
  expect(totals, "three reports' totals for an €80 chair with €10 off").toEqual([70, 70, 70]);
});

check("the accountants find the ledger as the tills wrote it", () => {
  const ledger = [sale("vase", 25), sale("sofa", 900, { discount: 90 })];
  weeklyReport(ledger, sunday, "North");
  const lines = ledger.map(({ item, price, discount }) => `${item} €${price} less €${discount}`);
  expect(lines, "the ledger after a report").toEqual(["vase €25 less €0", "sofa €900 less €90"]);
});

check("the count, the total and the three best sales are still right", () => {
  const ledger = () => [sale("vase", 9), sale("rug", 120, { discount: 50 }), sale("desk", 300), sale("chair", 80)];
  const report = weeklyReport(ledger(), sunday);
  expect(render({ ...report, week: { from: "Monday", to: "Sunday" } }), "the printed report").toBe(
    "All shops, Monday to Sunday\n  4 sales, €459 in all\n  Best: desk €300, chair €80, rug €70",
  );
  expect(weeklyReport(ledger(), sunday, "North").shop, "the heading of North's report").toBe("North");
});

checkTypes("code that asks for a report still compiles", () => {
  expectType(weeklyReport([sale("lamp", 40)], sunday)).toBe<Report>();
  expectType(weeklyReport([], sunday, "North").total).toBe<number>();
});
