import { filter, map, of, scan } from "rxjs";

const bestSoFar = () => scan((best, n: number) => Math.max(best, n), 0);

of(40, 0, 90, 75)
  .pipe(
    filter((score) => score > 0),
    bestSoFar(),
    map((score) => `Best so far: ${score}`),
  )
  .subscribe((line) => console.log(line));
