import { query } from "./query.js";

function orders() {
  const base = query("orders");
  return { ...base, unpaid: () => base.where("NOT paid") };
}

const large = orders()
  .where("total > 500")
  // @ts-expect-error TS2339 where() returns a plain Query
  // @throws TypeError
  .unpaid();

console.log(large.toSql());
