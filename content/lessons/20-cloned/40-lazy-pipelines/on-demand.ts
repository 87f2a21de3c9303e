import { Lazy } from "./lazy.js";
import { parse, readLog } from "./log.js";

const failures = new Lazy(readLog)
  .map(parse)
  .filter((hit) => hit.status === 500)
  .take(2);

console.log("nothing read yet");
console.log(failures.collect());
