import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "@playwright/test";
import { buildServiceWorker } from "../../scripts/build/offline";
import { readBuildId } from "../../scripts/build/offline-release";
import { expect, type Host, test } from "../support/offline";

/**
 * Replaces the site as a rebuild would: another build id, other names for the scripts, the sandbox and the checker,
 * and the old files gone. Its pages have `data-release="next"`.
 */
export async function publish(host: Host) {
  const root = mkdtempSync(test.info().outputPath("release-"));
  cpSync("out", root, { recursive: true, filter: (file) => !/\.(br|gz)$/.test(file) || /wasm|editor/.test(file) });
  const files = readdirSync(root, { recursive: true, encoding: "utf8" }).map((name) => path.join(root, name));
  const renamed = files.filter((file) => /chunks.[^/\\]+\.js$|engine.(sandbox|checker)\./.test(file));
  // Pages give the length of some texts, so each name keeps its own.
  const other = (name: string) => name.replace(/...(?=\.js$|$)/, "new");
  const names = [readBuildId(root), ...renamed.map((file) => path.basename(file))];
  for (const file of files.filter((name) => /\.(html|txt)$|chunks.*\.js$/.test(name))) {
    const text = names.reduce((all, name) => all.replaceAll(name, other(name)), readFileSync(file, "utf8"));
    writeFileSync(file, file.endsWith(".html") ? text.replace("<html", '<html data-release="next"') : text);
  }
  for (const file of renamed) renameSync(file, other(file));
  await buildServiceWorker(root);
  await host.stop();
  host.root = root;
  host.sent = [];
  await host.start();
}

/** Waits until no worker is on its way in. */
export async function whenInstalled(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send("ServiceWorker.enable");
  await expect(async () => {
    const state = await page.evaluate(async () => {
      const { installing, waiting, active } = await navigator.serviceWorker.ready;
      return (installing ?? waiting ?? active)?.state;
    });
    // A handover can wait for the old worker to be stopped as idle, which Chromium never does under a debugger.
    if (state === "installed") await session.send("ServiceWorker.stopAllWorkers");
    expect(state).toBe("activated");
  }).toPass({ timeout: 60_000 });
  await session.detach();
}

export async function saveCourse(page: Page, site = "") {
  await page.goto(`${site}progress/`);
  await expect(page.getByText(/is here already/)).toBeVisible();
  await page.getByRole("button", { name: "Save the whole course" }).click();
  await expect(page.getByText("The whole course works offline")).toBeVisible();
}
