import { parse, readLog } from "./log.js";
import { Pipeline } from "./pipeline.js";

const paths = Pipeline.from(readLog)
  .map(parse)
  .filter((hit) => hit.status === 500)
  .map((hit) => hit.path);

console.log("first:", paths.first());
console.log("count:", paths.count());

for (const path of paths) {
  console.log("loop:", path);
  if (path === "/pay") break;
}
