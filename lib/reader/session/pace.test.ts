import { expect, test } from "vitest";
import { program } from "../../engine/fixtures/programs";
import { Pace } from "./pace";

test.each([
  [30, 300, false],
  [300, Infinity, true],
  [300, 130, true],
  [300, 40, false],
])("whether %d lines wait for a gap after a round of %d ms: %s", (lines, roundMs, expected) => {
  const files = program('order.add("tea", 450).total();\n'.repeat(lines));
  expect(Object.assign(new Pace(), { roundMs }).waitsForGap(files)).toBe(expected);
});
