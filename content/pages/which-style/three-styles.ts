import { AsyncQuery, ClonedQuery, MutableQuery } from "./queries.js";

const mutable = new MutableQuery();
mutable
  .where("paid")
  .where("large");
console.log("mutable base:", mutable.filters);

const cloned = new ClonedQuery();
const branch = cloned
  .where("paid")
  .where("large");
console.log("cloned base:", cloned.filters, "branch:", branch.filters);

const queued = new AsyncQuery()
  .where("paid")
  .where("large");
console.log("async, before run:", queued.filters);
await queued.run();
console.log("async, after run:", queued.filters);
