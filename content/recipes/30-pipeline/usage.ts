import { Pipeline } from "./pipeline.js";

function* orderNumbers(): Generator<number> {
  try {
    for (let number = 1001; ; number++) yield number;
  } finally {
    console.log("source closed");
  }
}

// Every seventh order is audited. Nothing has been read yet.
const audited = Pipeline.from(orderNumbers).filter((n) => n % 7 === 0);
//    ^?

const labels = audited
  //  ^?
  .map((number) => `ORD-${number}`)
  .flatMap((order) => [`${order}/invoice`, `${order}/receipt`])
  .take(3)
  .collect();
console.log(labels);

// A second branch starts from the beginning.
console.log(audited.first());
