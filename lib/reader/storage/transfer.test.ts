import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { limits } from "../../program/limits";
import { FakeBrowser, main } from "./fixtures/browser";
import recordsV1 from "./fixtures/records-v1.json";

fc.configureGlobal({ seed: 2339, numRuns: 100 });

const sample = readFileSync(new URL("fixtures/progress-v1.json", import.meta.url), "utf8").trim();
const utf8 = (text: string) => new TextEncoder().encode(text);
const changed = (fields: object) => utf8(JSON.stringify({ ...JSON.parse(sample), ...fields }));

async function withLocalWork() {
  const browser = new FakeBrowser();
  const tab = await browser.openTab();
  tab.saveDraft("playground", main("local"), main("starter"));
  tab.markRead("local");
  tab.visit("local", 1897600000000);
  tab.savePreference("theme", "light");
  return { browser, tab, before: new Map(browser.data) };
}

test.each([
  ["UTF-8", utf8(sample)],
  ["UTF-16 with a BOM and CRLF", Buffer.from(`\ufeff${sample.replaceAll("\n", "\r\n")}`, "utf16le")],
])("the stored sample of version 1 imports as %s", async (_, bytes) => {
  const browser = new FakeBrowser();
  const tab = await browser.openTab();
  const listener = vi.fn();
  tab.subscribe(listener);
  expect(tab.importAll(bytes, "mine.json")).toEqual({
    read: 1,
    solved: 1,
    answers: 0,
    drafts: 1,
    setAside: 1,
    unstored: 0,
  });
  expect(Object.fromEntries(browser.data)).toEqual(recordsV1);
  expect(listener).toHaveBeenCalledOnce();
});

test("an import merges, local work wins, and a second import adds nothing", async () => {
  const { tab } = await withLocalWork();
  expect(tab.importAll(utf8(sample), "a.json")).toEqual({
    read: 1,
    solved: 1,
    answers: 0,
    drafts: 0,
    setAside: 2,
    unstored: 0,
  });
  expect(tab.readDraft("playground")?.files).toEqual(main("local"));
  expect(tab.readSetAside("playground").map(({ files }) => files)).toContainEqual(main("mine"));
  expect(tab.readProgress()).toMatchObject({ read: new Set(["local", "return-this"]), lastVisit: { slug: "local" } });
  expect([tab.readPreference("theme"), tab.readPreference("path")]).toEqual(["light", "essentials"]);
  expect(tab.importAll(utf8(sample), "a.json")).toEqual({
    read: 0,
    solved: 0,
    answers: 0,
    drafts: 0,
    setAside: 0,
    unstored: 0,
  });
});

test("an import into full storage counts only what was stored, and can be finished later", async () => {
  const drafts = Array.from({ length: 18 }, (_, n) => ({
    id: `d${n}`,
    files: main("x".repeat(1000)),
    starter: "",
    savedAt: 1,
  }));
  const bytes = changed({ drafts, setAside: [] });
  const browser = new FakeBrowser();
  browser.quota = 13_000;
  const tab = await browser.openTab();
  expect(tab.importAll(bytes, "a.json")).toEqual({
    read: 1,
    solved: 1,
    answers: 0,
    drafts: 11,
    setAside: 0,
    unstored: 7,
  });
  expect([...browser.data.keys()].filter((key) => key.includes(":draft:"))).toHaveLength(11);
  expect(tab.importAll(bytes, "a.json")).toMatchObject({ drafts: 0, unstored: 7 });
  browser.quota = Infinity;
  expect(tab.importAll(bytes, "a.json")).toMatchObject({ drafts: 7, unstored: 0 });

  new FakeBrowser().blocked = true;
  const blocked = (await browser.openTab()).importAll(utf8(sample), "a.json");
  expect(blocked).toEqual({ read: 0, solved: 0, answers: 0, drafts: 0, setAside: 0, unstored: 4 });
});

test("round trips are exact", async () => {
  const codeUnit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
  const unit = fc.oneof(codeUnit, fc.constantFrom("\r\n", "😀", "\ud800", "\0", "\ufeff", "#", ":", "__proto__"));
  const name = fc.string({ unit, minLength: 1 });
  const file = fc.record({ name, text: fc.string({ unit }) }, { noNullPrototype: true });
  const files = fc.uniqueArray(file, { minLength: 1, maxLength: 3, selector: ({ name }) => name });
  const works = fc.uniqueArray(fc.tuple(name, files, files), { maxLength: 4, selector: ([id]) => id });
  await fc.assert(
    fc.property(works, async (works) => {
      const source = await new FakeBrowser().openTab();
      for (const [id, draft, aside] of works) {
        source.saveDraft(id, draft, aside);
        source.setAside(id, aside);
        source.markRead(id);
        source.visit(id);
      }
      const exported = source.exportAll();
      const target = await new FakeBrowser().openTab();
      target.importAll(utf8(exported), "a.json");
      expect({ ...JSON.parse(target.exportAll()), exportedAt: 0 }).toEqual({ ...JSON.parse(exported), exportedAt: 0 });
      for (const [id, draft, aside] of works) {
        expect([target.readDraft(id)?.files, target.readSetAside(id)[0]?.files]).toEqual([draft, aside]);
      }
    }),
  );
});

test("a file cut anywhere gives a message and changes nothing", async () => {
  const { browser, tab, before } = await withLocalWork();
  for (let length = 0; length < sample.length; length++) {
    expect(() => tab.importAll(utf8(sample.slice(0, length)), "a.json")).toThrow(/^a\.json is not valid JSON/);
  }
  expect(browser.data).toEqual(before);
});

test("an altered file is refused whole or merged, and local work survives either", async () => {
  await fc.assert(
    fc.property(fc.nat(sample.length - 1), fc.nat(255), async (at, byte) => {
      const { browser, tab, before } = await withLocalWork();
      try {
        tab.importAll(utf8(sample).with(at, byte), "a.json");
      } catch (error) {
        expect((error as Error).message).toMatch(/^a\.json /);
        expect(browser.data).toEqual(before);
      }
      expect(tab.readDraft("playground")?.files).toEqual(main("local"));
      expect(tab.readProgress().read).toContain("local");
      expect(tab.storageProblem()).toBeUndefined();
    }),
  );
});

test.each([
  [utf8("[]"), /not a progress file/],
  [utf8('{"name":"some-package"}'), /not a progress file/],
  [new Uint8Array([0x89, 0x50, 0x4e, 0x47]), /not UTF-8/],
  [changed({ version: 3 }), /newer version/],
  [changed({ version: "1" }), /"version"/],
  [changed({ version: 2, passed: [], answers: [{ id: "a", choice: 1, at: 1 }] }), /"answers"/],
  [changed({ solved: [7] }), /"solved"/],
  [changed({ lastVisit: { slug: "a", at: 1e99 } }), /"lastVisit"/],
  [changed({ preferences: { theme: "<b>" } }), /"preferences"/],
  [changed({ setAside: [{ id: "a", savedAt: 1, files: [...main(""), ...main("")] }] }), /"setAside"/],
])("wrong file %#: changes nothing and says why", async (bytes, reason) => {
  const { browser, tab, before } = await withLocalWork();
  expect(() => tab.importAll(bytes, "a.json")).toThrow(reason);
  expect(browser.data).toEqual(before);
});

test("the size limit holds just under and just over", async () => {
  const tab = await new FakeBrowser().openTab();
  expect(() => tab.importAll(utf8(sample.padEnd(limits.progressFileBytes + 1)), "a.json")).toThrow(/10 MB/);
  expect(tab.importAll(utf8(sample.padEnd(limits.progressFileBytes)), "a.json").read).toBe(1);
});

test("__proto__ is a name like any other", async () => {
  const tab = await new FakeBrowser().openTab();
  const text = sample
    .replaceAll('"playground"', '"__proto__"')
    .replace('"python"', '"__proto__": { "polluted": true }, "python"');
  tab.importAll(utf8(text), "a.json");
  expect(tab.readDraft("__proto__")?.files).toEqual(main("mine"));
  expect({}).not.toHaveProperty("polluted");
});
