import { expect, test, vi } from "vitest";
import { waitForTurn } from "./download-turns";

test("a download waits for the one before, unless that one falls silent", async () => {
  vi.useFakeTimers();
  const first = await waitForTurn();
  const [second, third] = [vi.fn(), vi.fn()];
  void waitForTurn().then(second);
  void waitForTurn().then(third);
  for (let chunk = 0; chunk < 5; chunk++) {
    await vi.advanceTimersByTimeAsync(1000);
    first.renew();
  }
  expect(second).not.toHaveBeenCalled();
  first.end();
  await vi.advanceTimersByTimeAsync(0);
  expect([second.mock.calls.length, third.mock.calls.length]).toEqual([1, 0]);
  await vi.advanceTimersByTimeAsync(1500);
  expect(third).toHaveBeenCalled();
});
