import { Lazy } from "./lazy.js";
import { parse, readLog } from "./log.js";

const lines = readLog();
const hits = new Lazy(() => lines).map(parse);

const failed = hits.filter((hit) => hit.status === 500);
const served = hits.filter((hit) => hit.status === 200);

console.log("failed:", failed.collect().length);
console.log("served:", served.collect().length);
