// An Observable does nothing until it has a subscriber, so nothing is saved.
import { filter, of, tap } from "rxjs";

const saved: number[] = [];

// Try .subscribe() at the end.
// @warns unawaited-chain
of(12, -1, 30).pipe(
  filter((reading) => reading >= 0),
  tap((reading) => saved.push(reading)),
);

console.log("Saved:", saved);
