import { expect, type Locator, type Page } from "@playwright/test";
import { encodeShareUrl } from "../../lib/reader/share/encode";
import { visit } from "./test";

/** An example on a page, driven as a reader would drive it. */
export class ExampleDriver {
  constructor(readonly root: Locator) {}

  get page() {
    return this.root.page();
  }

  get output() {
    return this.root.getByRole("log", { includeHidden: true });
  }

  get lines() {
    return this.output.locator("[data-level]");
  }

  get rows() {
    return this.root.locator("[data-link]");
  }

  get problems() {
    return this.root.locator("[data-code][data-line]");
  }

  button(name: string | RegExp) {
    return this.root.getByRole("button", { name, exact: true });
  }

  /** Lifts the cover, if the example has one. */
  async uncover() {
    if ((await this.root.locator("[data-predict=open]").count()) === 0) return;
    await this.whenLive();
    await this.button("Show me").click();
  }

  async panel(name: "Chain" | "Types" | "Problems") {
    await this.uncover();
    await this.root.getByRole("tab", { name, exact: true }).click();
    return this.root.getByRole("tabpanel", { name });
  }

  // Each failed try of a locator's assertion takes a snapshot of the page, which slows what it waits for. The waits
  // that every test makes take none.
  expectState(state: string | RegExp) {
    const expected = typeof state === "string" ? state : expect.stringMatching(state);
    return expect.poll(() => this.root.getAttribute("data-state"), { intervals: [60, 60, 100] }).toEqual(expected);
  }

  /** The HTML has no text field, so one being there means that the page's script has taken over. */
  async whenLive() {
    await this.root.locator("textarea").first().waitFor({ state: "attached" });
  }

  async whenMonaco() {
    await this.whenLive();
    await this.root.scrollIntoViewIfNeeded();
    await this.root.locator(".monaco-editor .view-line").first().waitFor({ state: "attached" });
  }

  async run(state: string | RegExp = "finished") {
    await this.whenLive();
    await this.button("Run").click();
    await this.expectState(state);
  }

  async focusEditor() {
    await this.whenMonaco();
    await this.root.getByRole("textbox", { name: /^Code of/ }).focus();
  }

  /** Pastes over the whole of the open file, in Monaco. */
  async setCode(code: string) {
    await this.focusEditor();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.root.getByRole("textbox", { name: /^Code of/ }).evaluate((field, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, code);
  }

  /** Replaces the open file in the plain field, which is the editor while Monaco is held back. */
  async setPlainCode(code: string) {
    await this.root.locator(".plain-editor textarea").fill(code);
  }

  async copied(button = "Copy") {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate(() => navigator.clipboard.writeText("nothing yet"));
    await this.whenLive();
    await this.button(button).click();
    const read = () => this.page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(read).not.toBe("nothing yet");
    return read();
  }
}

export function exampleOn(page: Page, which: number | string = 0) {
  const all = page.locator("[data-example]");
  return new ExampleDriver(typeof which === "number" ? all.nth(which) : page.locator(`[data-example="${which}"]`));
}

export function exerciseOn(page: Page) {
  return new ExampleDriver(page.locator("[data-exercise]"));
}

/** Opens a program in the playground by its link. It has not run yet, unless the same code has in this tab. */
export async function openProgram(page: Page, program: string | Record<string, string>) {
  const texts = typeof program === "string" ? { "main.ts": program } : program;
  await visit(page, `playground/${encodeShareUrl(Object.entries(texts).map(([name, text]) => ({ name, text })))}`);
  const example = exampleOn(page);
  await example.expectState("idle");
  return example;
}
