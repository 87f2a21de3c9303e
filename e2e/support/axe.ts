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
  const tab = window as unknown as { axe: typeof Axe; passedLooks?: Set<string> };
  const { axe } = tab;

  // Contrast is slow to work out, and the pages have the same few colours a thousand times. One of each will do.
  const passed = (tab.passedLooks ??= new Set());
  const grounds = new Map<Element, string>();
  /** The colours behind an element, down to the first that is opaque, and each opacity that fades it. */
  function groundOf(element: Element | null): string {
    if (!element) return "";
    if (!grounds.has(element)) {
      const { backgroundColor, opacity, position } = getComputedStyle(element);
      const outer = groundOf(element.parentElement);
      const behind = backgroundColor.startsWith("rgb(") && !outer.includes("faded") ? "" : outer;
      const fill = backgroundColor.replace("rgba(0, 0, 0, 0)", "");
      const floats = position === "absolute" ? "floats" : "";
      grounds.set(element, behind + fill + floats + (opacity === "1" ? "" : `faded ${opacity}`));
    }
    return grounds.get(element)!;
  }
  const samples = new Map<string, Element>();
  for (const element of document.body.querySelectorAll("*")) {
    // axe does not judge punctuation, or a single letter.
    const hasText = [...element.childNodes].some((node) => node instanceof Text && /\w.*\w/s.test(node.data));
    if (!(hasText || element.matches("input, select")) || !element.checkVisibility({ visibilityProperty: true }))
      continue;
    const { color, fontSize, fontWeight, textDecorationLine } = getComputedStyle(element);
    // Large text is allowed less contrast, and a link with no underline must stand out from its sentence too.
    const largeSize = parseFloat(fontSize) >= (Number(fontWeight) >= 700 ? 18 : 23) && [fontSize, fontWeight];
    const isBareLink = element.matches("a[href], [role=link]") && textDecorationLine === "none";
    const look = [groundOf(element), color, largeSize, isBareLink].join();
    if (!passed.has(look) && !samples.has(look)) samples.set(look, element);
  }
  if (samples.size === 0 && !byEveryRule) return [];

  // An underline sets a link apart from its text, whatever their colours.
  const bareLinks = [...document.querySelectorAll("a[href], [role=link]")].filter(
    (link) => getComputedStyle(link).textDecorationLine === "none",
  );
  for (const link of bareLinks) link.setAttribute("data-bare", "");
  for (const sample of samples.values()) sample.setAttribute("data-sample", "");
  axe.configure({
    rules: [
      { id: "color-contrast", selector: "[data-sample]" },
      { id: "link-in-text-block", selector: "[data-bare]" },
      // Every token of code has a style, and this rule objects only to one that is marked !important.
      { id: "avoid-inline-spacing", selector: "[style*=important]" },
    ],
  });
  const { violations } = await axe.run({
    resultTypes: ["violations"],
    iframes: false,
    selectors: false,
    runOnly: byEveryRule ? undefined : ["color-contrast", "link-in-text-block"],
  });
  for (const link of bareLinks) link.removeAttribute("data-bare");
  for (const sample of samples.values()) sample.removeAttribute("data-sample");
  if (violations.length === 0) for (const look of samples.keys()) passed.add(look);
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 150)} ${failureSummary}`),
  );
}
