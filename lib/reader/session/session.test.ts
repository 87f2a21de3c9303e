import { afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { program } from "../../engine/fixtures/programs";
import { fakeLanguage } from "./fixtures/fake-language";
import { loadPipeline } from "./results";
import { gapMs, pauseMs, Session } from "./session";

beforeAll(loadPipeline);
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const wait = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

function open(text = "") {
  const language = fakeLanguage();
  const session = new Session(language, { files: program(text) });
  const seen = () => {
    const { status, isTyping, run, types, unrunChain } = session.get();
    const rows = (unrunChain ?? run?.chain)?.chains.flatMap((chain) => chain.rows);
    const [printed, rowType] = [run?.lines[0]?.text, rows?.[0]?.type];
    return { status, isTyping, printed, rowType, problems: types?.problems.length };
  };
  const type = (edited, ms = 0) => (session.edit(program(edited)), wait(ms));
  return { language, session, seen, type };
}

test("an edit runs at once, and loaded code only gets its types", async () => {
  const { session, language, seen, type } = open();
  session.load(program("loaded"));
  await wait(pauseMs);
  expect([seen(), language.started]).toMatchObject([{ status: "idle", rowType: "type of loaded" }, []]);
  await type("edited");
  expect(seen()).toMatchObject({ status: "finished", isTyping: true, printed: "edited", rowType: "type of edited" });
  await wait(pauseMs);
  expect([seen().isTyping, language.started]).toEqual([false, ["edited"]]);
});

test.each([
  ["throws", { status: "failed", printed: "throws" }],
  ["has a problem", { status: "finished", printed: "has a problem", problems: 1 }],
  ["cannot be built", { status: "failed", printed: undefined, rowType: "type of cannot be built" }],
  ["loops", { status: "running", printed: "loops" }],
])("a program that %s is shown only at the pause", async (text, atPause) => {
  const { seen, type } = open();
  await type("good", pauseMs);
  await type(`${text}`, pauseMs - 1);
  expect(seen()).toMatchObject({ status: "idle", printed: "good", problems: 0 });
  await wait(1);
  expect(seen()).toMatchObject({ ...atPause, isTyping: false });
});

test("the same rows do not wait for their types, and never keep old ones past the pause", async () => {
  const { language, seen, type } = open();
  await type("first", pauseMs);
  language.delays.analyze = 2 * pauseMs;
  await type("second");
  expect(seen()).toMatchObject({ printed: "second", rowType: "type of first" });
  await wait(pauseMs);
  expect(seen().rowType).toBeUndefined();
  await wait(pauseMs);
  expect(seen().rowType).toBe("type of second");
});

test("a late result never replaces a newer one, and typing builds no queue", async () => {
  const { language, seen, type } = open();
  language.delays.compile = 100;
  for (const text of ["one", "two", "three"]) await type(text, 10);
  await wait(pauseMs);
  expect([seen().printed, language.compiled, language.started]).toEqual(["three", ["one", "three"], ["three"]]);
});

test("a slow program waits for the pause, until it is quick again", async () => {
  const { language, type } = open();
  await type("loops", 300);
  await type("quick", pauseMs - 1);
  expect([language.started, language.running]).toEqual([["loops"], 0]);
  await wait(2);
  await type("quicker");
  expect(language.started).toEqual(["loops", "quick", "quicker"]);
});

test("a long program waits for a gap in the keys", async () => {
  const { language, type } = open();
  const long = "x".repeat(5000);
  for (const key of "abc") await type(long + key, gapMs - 1);
  expect(language.compiled).toEqual([]);
  await wait(1);
  expect(language.started).toEqual([`${long}c`]);
});

test.each([
  ["waiting", "x".repeat(5000), 0],
  ["compiling", "short", 1000],
  ["running", "loops", 0],
])("Stop works while %s", async (_, text, compileMs) => {
  const { session, language, seen, type } = open();
  language.delays.compile = compileMs;
  await type(text);
  session.stop();
  await wait(2000);
  expect([seen().status, language.running]).toEqual(["stopped", 0]);
});

test("a failure of the engine is named, and Retry tries again", async () => {
  const { session, language, seen } = open("hello");
  vi.spyOn(language, "compile").mockRejectedValueOnce(new Error("No bundler."));
  vi.spyOn(language, "analyze").mockRejectedValueOnce(new Error("No checker."));
  await Promise.all([session.run(), wait()]);
  expect(session.get()).toMatchObject({ status: "failed", runTrouble: "No bundler.", typesTrouble: "No checker." });
  session.retry();
  await wait();
  expect(session.get()).toMatchObject({ runTrouble: undefined, typesTrouble: undefined });
  expect(seen()).toMatchObject({ printed: "hello", rowType: "type of hello" });
});

test.each([
  ["other code", "second", undefined],
  ["the same code", undefined, "first"],
])("when a run cannot start, what %s printed is kept only if it is still true", async (_, edited, printed) => {
  const { session, language, seen, type } = open();
  await type("first", pauseMs);
  vi.spyOn(language, "prepare").mockRejectedValue(new Error("No sandbox."));
  await (edited ? type(edited, pauseMs) : session.run());
  expect(seen()).toMatchObject({ status: "failed", printed });
  expect(seen().rowType === "type of first").toBe(!edited);
});

test("code that has run in this visit comes back with its panels, and is not run again", async () => {
  const before = open();
  await before.type("came back", pauseMs);
  before.session.leave();
  const { session, language, seen } = open("came back");
  await session.resume();
  expect(seen()).toMatchObject({ status: "finished", printed: "came back", rowType: "type of came back" });
  expect(language.compiled).toEqual([]);
});

test("types are asked for once the run has ended, or has gone on for a moment", async () => {
  const { language, type } = open();
  const analyze = vi.spyOn(language, "analyze");
  language.delays.compile = 10;
  await type("quick", 9);
  expect(analyze).not.toHaveBeenCalled();
  await wait(1);
  expect(analyze).toHaveBeenCalledTimes(1);
  await type("loops", 10);
  expect([language.running, analyze.mock.calls.length]).toEqual([1, 1]);
  await wait(gapMs);
  expect(analyze).toHaveBeenCalledTimes(2);
});
