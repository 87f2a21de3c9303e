import { check, checkTypes, expect, expectType } from "return-this/checks";
import { firstErrors } from "./starter.js";

/** A log in which every third line is an error. It throws rather than let a run go on for ever. */
function liveLog() {
  const seen = { lines: 0 };
  function* read(): Generator<string> {
    while (++seen.lines < 1000) yield `${seen.lines % 3 === 0 ? "ERROR" : "INFO"} line ${seen.lines}`;
    throw new Error("1,000 lines have been read from a log that has no end");
  }
  return { log: read(), seen };
}

check("gives the first errors, in order, without the word ERROR", () => {
  const log = ["INFO no ERROR yet", "ERROR b", "INFO", "ERROR a", "ERROR b", "ERROR c"];
  expect(firstErrors(log.values(), 3).messages, "the first three messages").toEqual(["b", "a", "b"]);
});

check("counts the errors that it found, even when there are fewer than the limit", () => {
  const log = ["ERROR a", "INFO", "ERROR b"];
  expect(firstErrors(log.values(), 5), "the result for two errors").toEqual({ count: 2, messages: ["a", "b"] });
  expect(firstErrors(log.values(), 1), "the result for a limit of 1").toEqual({ count: 1, messages: ["a"] });
  expect(firstErrors(["INFO"].values(), 5), "the result for no errors").toEqual({ count: 0, messages: [] });
});

check("reads no line of a live log after the last one that it needs", () => {
  const { log, seen } = liveLog();
  expect(firstErrors(log, 2).messages, "the messages").toEqual(["line 3", "line 6"]);
  expect(seen.lines, "the lines read, when the second error is on line 6,").toBe(6);
});

check("finds nothing when the limit is 0", () => {
  expect(firstErrors(liveLog().log, 0), "the result").toEqual({ count: 0, messages: [] });
});

checkTypes("the count is a number, and the messages are a string[]", () => {
  const { count, messages } = firstErrors(liveLog().log, 2);
  expectType(count).toBe<number>();
  expectType(messages).toBe<string[]>();
});
