import { expect, test } from "vitest";
import { Pace } from "./pace";

test.each([
  [[], false],
  [[3000], false],
  [[3000, 200], true],
  [[90, 300, 300], false],
  [[90, 300, 300, 300], true],
  [[300, 300, 300, 90], false],
])("after rounds of %j ms, waiting for a gap is %s", (rounds, expected) => {
  const pace = new Pace();
  for (const ms of rounds) pace.addRound(ms);
  expect(pace.isBehind).toBe(expected);
});
