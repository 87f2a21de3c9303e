import type { BrowserContext, Page } from "@playwright/test";

const parts = { editor: "editor\\.", checker: "checker", bundler: "wasm" };

/** Starting these is most of what a first visit costs, so a test leaves on their way those that it has no use for. */
export function holdBack(where: Page | BrowserContext, ...names: (keyof typeof parts)[]) {
  return where.route(new RegExp(`/engine/(${names.map((name) => parts[name]).join("|")})`), () => {});
}

/** Loads a page afresh in another tab of the same browser, with the plain field and no compilers. */
export async function openPlainTab(beside: Page, address: string) {
  const tab = await beside.context().newPage();
  await holdBack(tab, "editor", "checker", "bundler");
  await tab.goto(address);
  return tab;
}

/** From the next load, pages start the editor and the compilers only once they are used. A service worker is not told. */
export const saveData = (where: Page | BrowserContext) => where.addInitScript(claimSaveData);
export const claimSaveData = () => void Object.defineProperty(navigator, "connection", { value: { saveData: true } });
