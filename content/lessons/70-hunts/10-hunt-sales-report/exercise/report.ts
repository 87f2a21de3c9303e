import type { Sale } from "./ledger.js";
import { Query } from "./query.js";
import { type Week, weekOf } from "./week.js";

export interface Report {
  shop: string;
  week: Week;
  count: number;
  total: number;
  /** The three largest sales, largest first. */
  best: string[];
}

function net(sale: Sale): Sale {
  return Object.assign(sale, { price: sale.price - sale.discount });
}

/** One shop's week, or with no shop the whole company's. */
export function weeklyReport(
  ledger: Sale[],
  day: string,
  shop?: string,
): Report {
  const week = weekOf(day);

  const sales = new Query(ledger)
    .where((sale) => sale.day >= week.from)
    .where((sale) => sale.day <= week.to)
    .when(!!shop, (query) => query.where((sale) => sale.shop === shop))
    .all()
    .map(net);

  const total = sales.reduce((sum, sale) => sum + sale.price, 0);
  const best = sales
    .sort((a, b) => b.price - a.price)
    .slice(0, 3)
    .map((sale) => `${sale.item} €${sale.price}`);

  return { shop: shop ?? "All shops", week, count: sales.length, total, best };
}

export function render({ shop, week, count, total, best }: Report): string {
  return [
    `${shop}, ${week.from} to ${week.to}`,
    `  ${count} sales, €${total} in all`,
    `  Best: ${best.join(", ")}`,
  ].join("\n");
}
