import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { readColleague, withColleague } from "./colleagues";
import { FakeBrowser, main } from "./fixtures/browser";
import progressV1 from "./fixtures/progress-v1.json";
import progressV2 from "./fixtures/progress-v2.json";
import answerRecords from "./fixtures/records-v1-answers.json";
import recordsV1 from "./fixtures/records-v1.json";

const bytes = (file: object) => new TextEncoder().encode(JSON.stringify(file));
const id = (name: string) => `lessons/a/${name}.ts`;

test("the stored sample of version 2 imports whole, and is exported as it was", async () => {
  const browser = new FakeBrowser();
  const tab = await browser.openTab();
  expect(tab.importAll(bytes(progressV2), "a.json")).toMatchObject({ answers: 3, unstored: 0 });
  expect(Object.fromEntries(browser.data)).toEqual({ ...recordsV1, ...answerRecords });
  expect(JSON.parse(tab.exportAll())).toEqual({ ...progressV2, exportedAt: expect.any(Number) });
});

test("a question is open until it is answered, and again if its choice has gone", async () => {
  const tab = await new FakeBrowser(answerRecords).openTab();
  const open = (choices: string[]) =>
    ["new", "missed", "reopened", "shown"].filter((name) => tab.isQuestionOpen(id(name), choices));
  expect(open(["1", "3"])).toEqual(["new", "reopened"]);
  expect(open(["1", "2"])).toEqual(["new", "missed", "reopened"]);
});

test("asking again keeps the miss and the reader's edits, and outlasts an older file", async () => {
  const tab = await new FakeBrowser(answerRecords).openTab();
  tab.saveDraft(id("missed"), main("mine"), main("original"));
  tab.askAgain(id("missed"));
  const older = progressV2.answers.map((answer) => ({ ...answer, at: 1 }));
  expect(tab.importAll(bytes({ ...progressV2, answers: older }), "a.json").answers).toBe(0);
  expect(tab.answers.peek(id("missed"))).toMatchObject({ choice: "3", isReopened: true });
  expect([tab.readDraft(id("missed")), tab.readSetAside(id("missed"))[0]?.files]).toEqual([undefined, main("mine")]);
});

test("the inline script recalls only the stored answer, and cannot close its own tag", async () => {
  const tab = await new FakeBrowser(answerRecords).openTab();
  function recalls(name: string, choice?: string) {
    const document = { currentScript: { className: "" } };
    runInNewContext(tab.recallScript(id(name), choice), { localStorage: window.localStorage, document });
    return document.currentScript.className === "recalled";
  }
  tab.saveAnswer(id("tag"), "</script>");
  expect([recalls("missed", "3"), recalls("shown"), recalls("tag", "</script>")]).not.toContain(false);
  expect([recalls("missed", "1"), recalls("missed"), recalls("reopened", "3"), recalls("new")]).not.toContain(true);
  expect(tab.recallScript(id("tag"), "</script>")).not.toContain("<");
});

test("a pass holds only for the same code and the same checks", async () => {
  const tab = await new FakeBrowser(answerRecords).openTab();
  const passed = (code: string, checks: string) => tab.hasPassed("clone-on-write", main(code), checks);
  expect([passed("mine", "checks"), passed("edited", "checks"), passed("mine", "more")]).toEqual([true, false, false]);
});

test("colleagues' files of either version are read, and nothing is stored", () => {
  const browser = new FakeBrowser();
  const people = [
    readColleague(bytes(progressV1), "Zoe.json"),
    readColleague(bytes(progressV2), "a.json"),
    readColleague(bytes(progressV2), "a (1).json"),
    readColleague(bytes({ ...progressV2, exportedAt: 5, solved: [] }), "b.json"),
  ].reduce(withColleague, []);
  expect(people.map(({ name, exportedAt, solved }) => [name, exportedAt, solved.size])).toEqual([
    ["Ada", progressV2.exportedAt, 1],
    ["Ada", 5, 0],
    ["Zoe", undefined, 1],
  ]);
  expect(browser.data.size).toBe(0);
});
