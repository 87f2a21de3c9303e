import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { limits } from "../../program/limits";
import { FakeBrowser, main } from "./fixtures/browser";
import recordsV1 from "./fixtures/records-v1.json";

const id = "lessons/clone-on-write/branches.ts";
const key = `return-this::draft:${id}`;
const starter = main("starter");
const texts = (versions: readonly { files: readonly { text: string }[] }[]) => versions.map((v) => v.files[0]?.text);

test("the stored sample of version 1 is still read", async () => {
  const tab = await new FakeBrowser(recordsV1).openTab();
  const draft = tab.readDraft("playground")!;
  expect(draft.files).toEqual(main("mine"));
  expect(tab.starterChanged(draft, starter)).toBe(false);
  expect(tab.starterChanged(draft, main("new starter"))).toBe(true);
  expect(texts(tab.readSetAside("playground"))).toEqual(["theirs"]);
  expect(tab.readProgress()).toEqual({
    read: new Set(["return-this"]),
    solved: new Set(["clone-on-write"]),
    lastVisit: { slug: "this-type", at: 1797600000000 },
  });
  expect((["path", "theme", "python"] as const).map(tab.readPreference)).toEqual(["essentials", "dark", true]);
  expect(tab.storageProblem()).toBeUndefined();
});

test("a draft outlives its tab, even past the source limit, until it is removed", async () => {
  const browser = new FakeBrowser();
  const files = main("x".repeat(limits.sourceBytes + 1));
  (await browser.openTab()).saveDraft(id, files, starter);
  const later = await browser.openTab();
  expect(later.readDraft(id)?.files).toEqual(files);
  later.removeDraft(id);
  expect(browser.data.size).toBe(0);
});

test("copies of the course under different sub-paths stay apart", async () => {
  const browser = new FakeBrowser();
  (await browser.openTab("/team")).markRead("return-this");
  for (const other of ["", "/team/next", "/tea"])
    expect((await browser.openTab(other)).readProgress().read.size).toBe(0);
  expect((await browser.openTab("/team")).readProgress().read.size).toBe(1);
});

test("reads give the same objects until their own record changes", async () => {
  const tab = await new FakeBrowser(recordsV1).openTab();
  const read = () => [tab.readDraft("playground"), tab.readSetAside("playground"), tab.readProgress()];
  const before = read();
  tab.saveDraft(id, main("other"), starter);
  tab.saveDraft("playground", main("mine"), starter);
  tab.markRead("return-this");
  read().forEach((value, i) => expect(value).toBe(before[i]));
  tab.markRead("this-type");
  expect(tab.readProgress()).not.toBe(before[2]);
});

test("listeners hear this tab and other tabs, but not other sites, until they stop", async () => {
  const browser = new FakeBrowser();
  const tab = await browser.openTab();
  const listener = vi.fn();
  const stop = tab.subscribe(listener);
  tab.markRead("return-this");
  for (const changed of [key, null, "return-this:/team:read:a"]) browser.announce(changed);
  stop();
  tab.markRead("this-type");
  browser.announce(key);
  expect(listener).toHaveBeenCalledTimes(3);
});

test("the theme script applies the saved theme, and does nothing without one", async () => {
  const tab = await new FakeBrowser().openTab("/team");
  const applied = () => {
    const documentElement = { dataset: {} };
    runInNewContext(tab.themeScript, { localStorage: window.localStorage, document: { documentElement } });
    return documentElement.dataset;
  };
  tab.savePreference("theme", "dark");
  expect(applied()).toEqual({ theme: "dark" });
  tab.savePreference("theme", undefined);
  expect(applied()).toEqual({});
});

describe("two tabs", () => {
  async function twoTabs() {
    const browser = new FakeBrowser();
    return { browser, first: await browser.openTab(), second: await browser.openTab() };
  }

  test("add to each other's progress", async () => {
    const { first, second } = await twoTabs();
    first.markRead("a");
    second.markRead("b");
    expect([...first.readProgress().read]).toEqual(["a", "b"]);
  });

  test("set aside a draft that they replace or remove without having read it", async () => {
    const { first, second } = await twoTabs();
    first.saveDraft(id, main("first"), starter);
    second.saveDraft(id, main("second"), starter);
    first.removeDraft(id);
    expect(texts(second.readSetAside(id)).sort()).toEqual(["first", "second"]);
  });

  test("set nothing aside while each follows the other", async () => {
    const { first, second } = await twoTabs();
    first.saveDraft(id, main("a"), starter);
    first.saveDraft(id, main("ab"), starter);
    second.readDraft(id);
    second.saveDraft(id, main("abc"), starter);
    expect(first.readDraft(id)?.files).toEqual(main("abc"));
    expect(first.readSetAside(id)).toEqual([]);
  });

  test("leave the other's draft in place when there is no room to set it aside", async () => {
    const { browser, first, second } = await twoTabs();
    browser.quota = 1500;
    first.saveDraft(id, main("x".repeat(1000)), starter);
    second.saveDraft(id, main("short"), starter);
    second.saveDraft(id, main("shorter"), starter);
    expect(first.readDraft(id)?.files).toEqual(main("x".repeat(1000)));
    expect(second.readDraft(id)?.files).toEqual(main("shorter"));
    expect(second.storageProblem()).toMatch(/full/);
  });
});

test("set-aside versions are kept once each, newest first, until dropped", async () => {
  const tab = await new FakeBrowser().openTab();
  tab.setAside(id, main("old"), 1);
  tab.setAside(id, main("new"), 2);
  tab.setAside(id, main("old"), 3);
  tab.setAside(`${id}#2`, main("another example's"));
  expect(texts(tab.readSetAside(id))).toEqual(["new", "old"]);
  tab.dropSetAside(id, tab.readSetAside(id)[0]!);
  expect(texts(tab.readSetAside(id))).toEqual(["old"]);
});

describe("storage that fails", () => {
  test("blocked: everything works from memory", async () => {
    const browser = new FakeBrowser();
    browser.blocked = true;
    const tab = await browser.openTab();
    expect(tab.storageProblem()).toMatch(/blocking.*cannot be saved/);
    tab.saveDraft(id, main("mine"), starter);
    tab.markSolved("a");
    expect(tab.readDraft(id)).toBe(tab.readDraft(id));
    expect(tab.readProgress().solved.has("a")).toBe(true);
    expect(tab.exportAll()).toContain("mine");
    tab.removeDraft(id);
    expect(tab.readDraft(id)).toBeUndefined();
  });

  test("full: the work is held, and saved once there is room", async () => {
    const browser = new FakeBrowser();
    browser.quota = 1500;
    const tab = await browser.openTab();
    tab.saveDraft("playground", main("x".repeat(1000)), starter);
    tab.saveDraft(id, main("y".repeat(1000)), starter);
    expect(tab.storageProblem()).toMatch(/full.*cannot be saved/);
    expect(tab.readDraft(id)?.files).toEqual(main("y".repeat(1000)));
    tab.removeDraft("playground");
    expect(tab.storageProblem()).toBeUndefined();
    expect(browser.data.get(key)).toContain("yyy");
  });

  test.each(["{cut", "null", "7", '{"version":1,"value":{"files":[]}}'])("damaged: %s is kept", async (text) => {
    const browser = new FakeBrowser({ [key]: text });
    const tab = await browser.openTab();
    const listener = vi.fn();
    tab.subscribe(listener);
    expect(tab.readDraft(id)).toBeUndefined();
    expect(listener).not.toHaveBeenCalled();
    expect(tab.storageProblem()).toMatch(/damaged.*cannot be saved/);
    tab.saveDraft(id, main("mine"), starter);
    expect([...browser.data.values()]).toEqual([text, expect.stringContaining("mine")]);
  });

  test.each([
    ["damaged, with no room for a copy", "x".repeat(1000), /full/],
    ["from a newer version", '{"version":2,"value":"unknown"}', /newer version.*cannot be saved/],
  ])("%s: the record is left untouched", async (_, text, sentence) => {
    const browser = new FakeBrowser({ [key]: text });
    browser.quota = 1500;
    const tab = await browser.openTab();
    expect(tab.readDraft(id)).toBeUndefined();
    tab.saveDraft(id, main("mine"), starter);
    expect(tab.readDraft(id)?.files).toEqual(main("mine"));
    tab.removeDraft(id);
    expect([...browser.data]).toEqual([[key, text]]);
    expect(tab.storageProblem()).toMatch(sentence);
  });
});
