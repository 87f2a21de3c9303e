import { filter, map, pipe } from "./pipe.js";

function top(count: number) {
  return (scores: number[]) =>
    scores.toSorted((a, b) => b - a).slice(0, count);
}

const podium = pipe(
  [40, 0, 75, 90],
  filter((score) => score > 0),
  top(2),
  map((score) => `${score} points`),
);

console.log(podium);
