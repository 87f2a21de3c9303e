import { expect, test } from "vitest";
import { recordingSources } from "./cache";

test("recordings depend on all the code that makes them, and not on the page's", () => {
  const sources = recordingSources();
  for (const name of [
    "lib/program/decode-text.ts",
    "lib/engine/run-program.ts",
    "lib/typescript/runtime/node-worker.ts",
    "lib/sandbox/worker/reporter.ts",
  ]) {
    expect(sources).toContain(name);
  }
  expect(sources.some((name) => name.endsWith(".py"))).toBe(true);
  expect(sources.filter((name) => /^lib\/(reader|engine\/browser)\/|\.test\.ts$/.test(name))).toEqual([]);
});
