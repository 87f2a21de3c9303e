import assert from "node:assert/strict";
import { encodeShareUrl } from "../../lib/reader/share/encode";
import { lessons } from "../support/content";
import type { Browser } from "./browser";
import { eventually } from "./wait";

const example = 'document.querySelector("[data-example]")';

/** A reader's first minutes, on the first example of the course. Each step builds on the one before. */
export function smokeSteps(browser: Browser, siteUrl: string): Record<string, () => Promise<void>> {
  const lesson = lessons[0]!;
  const recorded = Object.values(lesson.examples)[0]!.run;

  const read = (selector: string, property = "textContent"): Promise<unknown> =>
    browser.evaluate(`[...${example}.querySelectorAll(${JSON.stringify(selector)})].map((node) => node.${property})`);
  const expectAll = (selector: string, expected: string[], property?: string): Promise<void> =>
    eventually(async () => assert.deepEqual(await read(selector, property), expected));
  const expectText = (selector: string, pattern: RegExp): Promise<void> =>
    eventually(async () => assert.match(String(await read(selector)), pattern));
  const expectState = (state: string): Promise<void> =>
    eventually(async () => assert.equal(await browser.evaluate(`${example}.dataset.state`), state));
  const click = (name: string): Promise<void> =>
    browser.click(`(//*[@data-example])[1]//button[normalize-space()="${name}"]`);

  async function write(...lines: string[]): Promise<void> {
    await browser.evaluate(`${example}.querySelector(".monaco-editor textarea").focus()`);
    await browser.pressWithControl("a");
    await browser.type(lines.join("\n"));
  }

  return {
    async "open a lesson"() {
      await browser.open(new URL(`.${lesson.route}`, siteUrl).href);
      await expectState("recorded");
      await browser.evaluate(`${example}.scrollIntoView({ block: "center", behavior: "instant" })`);
      await expectText(".monaco-editor .view-line", /\w/);
    },
    async "run an example as it is"() {
      await click("Run");
      await expectState(recorded.ending?.how === "finished" ? "finished" : "failed");
      const lines = recorded.lines.map(({ text }) => text);
      await expectAll("[data-level]", lines);
    },
    async "edit, and see the output and the chain"() {
      await write('const words = "b a".split(" ").sort();', "console.log(words);");
      await expectAll("[data-level]", ["[ 'a', 'b' ]"]);
      await expectAll("[data-link]", ["other", "same"], "dataset.link");
      await expectState("finished");
    },
    async "see types"() {
      await click("Types");
      await expectText('[aria-label="Types"]:not([hidden])', /words: string\[\]/);
    },
    async "see an uncaught error point to its TypeScript line"() {
      // The types leave nothing in the bundle, so the lines there are different ones.
      await write(
        "type Count = number;",
        "type Total = Count;",
        'function fail(): Total { throw new RangeError("too far"); }',
        "type Later = Total;",
        "fail();",
      );
      // WebKit does not give the callers.
      await expectText('[data-ending="threw"]', /RangeError: too far at \S+\.ts:3( at \S+\.ts:5)?$/);
      await expectState("failed");
    },
    async "stop a loop"() {
      await write('console.log("looping");', "while (true);");
      await expectAll("[data-level]", ["looping"]);
      await expectState("running");
      await click("Stop");
      // The time limit also gives the state "stopped", but not this ending.
      await expectAll("[data-ending]", ["stopped"], "dataset.ending");
      await expectState("stopped");
    },
    async "run again"() {
      await write("console.log(await Promise.resolve(6 * 7));");
      await click("Run");
      await expectAll("[data-level]", ["42"]);
      await expectState("finished");
    },
    async "run Python, and see its chain and types"() {
      const files = [{ name: "main.py", text: 'words = list("ba").copy()\nwords += ["c"]\nprint(words)\n' }];
      await browser.open(new URL(`./playground/${encodeShareUrl(files)}`, siteUrl).href);
      await expectText(".monaco-editor .view-line", /words/);
      await click("Run");
      await expectAll("[data-level]", ["['b', 'a', 'c']"]);
      await expectAll("[data-link]", ["other", "same"], "dataset.link");
      await click("Types");
      await expectText('[aria-label="Types"]:not([hidden])', /words: list\[str\]/);
    },
    async "see an endless __getattr__ raise RecursionError at its line"() {
      await write('Proxy = type("Proxy", (), {"__getattr__": lambda self, name: self.target})', "Proxy().anything");
      await expectText('[data-ending="threw"]', /RecursionError: .* at main\.py:1 at main\.py:2$/);
    },
    async "stop a Python loop, and run again"() {
      await write('print("looping")', "while True: pass");
      await expectAll("[data-level]", ["looping"]);
      await click("Stop");
      await expectAll("[data-ending]", ["stopped"], "dataset.ending");
      await write("import asyncio", "print(asyncio.run(asyncio.sleep(0.01, 42)))");
      await expectAll("[data-level]", ["42"]);
      await expectState("finished");
    },
  };
}
