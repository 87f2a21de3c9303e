import { createRequire } from "node:module";
import { expect, type Page } from "@playwright/test";
import type Axe from "axe-core";

const axePath = createRequire(import.meta.url).resolve("axe-core/axe.min.js");

/** In both themes. It leaves the page in the dark one. */
export async function expectNoViolations(page: Page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.addScriptTag({ path: axePath });
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    // Monaco hears of the change a frame or two after the page's own styles.
    await page.waitForFunction(() =>
      [...document.querySelectorAll(".code-editor .monaco-editor")].every(
        (editor) =>
          getComputedStyle(editor).backgroundColor ===
          getComputedStyle(editor.closest(".code-editor")!).backgroundColor,
      ),
    );
    // The themes differ only in colour, so the other rules would find the same again.
    const violations = await page.evaluate(findViolations, colorScheme === "light");
    expect(violations, colorScheme).toEqual([]);
  }
}

async function findViolations(byEveryRule: boolean) {
  const { axe } = window as unknown as { axe: typeof Axe };

  // Contrast is slow to work out, and a page of code has the same few colours a thousand times. One of each will do.
  const grounds = new Map<Element, string>();
  function groundOf(element: Element | null): string {
    if (!element) return "";
    if (!grounds.has(element)) {
      const { backgroundColor, opacity, position } = getComputedStyle(element);
      const own = `${backgroundColor} ${opacity} ${position};`.replace("rgba(0, 0, 0, 0) 1 static;", "");
      grounds.set(element, groundOf(element.parentElement) + own);
    }
    return grounds.get(element)!;
  }
  const samples = new Map<string, Element>();
  for (const element of document.body.querySelectorAll("*")) {
    // axe does not judge punctuation, or a single letter.
    const hasText = [...element.childNodes].some((node) => node instanceof Text && /\w.*\w/s.test(node.data));
    if (!(hasText || element.matches("input, select")) || !element.checkVisibility({ visibilityProperty: true }))
      continue;
    const { color, fontSize, fontWeight } = getComputedStyle(element);
    const look = [groundOf(element), element.tagName, color, fontSize, fontWeight].join();
    if (!samples.has(look)) samples.set(look, element);
  }

  for (const sample of samples.values()) sample.setAttribute("data-sample", "");
  axe.configure({ rules: [{ id: "color-contrast", selector: "[data-sample]" }] });
  const { violations } = await axe.run({
    resultTypes: ["violations"],
    iframes: false,
    selectors: false,
    runOnly: byEveryRule ? undefined : ["color-contrast", "link-in-text-block"],
  });
  for (const sample of samples.values()) sample.removeAttribute("data-sample");
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 150)} ${failureSummary}`),
  );
}
