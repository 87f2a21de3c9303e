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
    const violations = await page.evaluate(async (colorScheme) => {
      const results = await (window as unknown as { axe: typeof Axe }).axe.run({
        resultTypes: ["violations"],
        iframes: false,
        selectors: false,
        // The themes differ only in colour, so the other rules would find the same again.
        ...(colorScheme === "dark" && { runOnly: ["color-contrast", "link-in-text-block"] }),
      });
      return results.violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 150)} ${failureSummary}`),
      );
    }, colorScheme);
    expect(violations, colorScheme).toEqual([]);
  }
}
