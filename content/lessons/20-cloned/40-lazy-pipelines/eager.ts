import { parse, readLog } from "./log.js";

const failures = [...readLog()]
  .map(parse)
  .filter((hit) => hit.status === 500)
  .slice(0, 2);

console.log(failures);
