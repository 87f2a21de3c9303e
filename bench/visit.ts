import { mkdtempSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { chromium, type Page } from "@playwright/test";
import { buildSync } from "esbuild";
import { encodeShareUrl } from "../lib/reader/share/encode";
import { startServer } from "../scripts/server/server.js";
import { findBrowser } from "../scripts/setup/browser.js";
import { slowDown } from "./slow-down";
import { type BenchLesson, benchLessons } from "./lessons";
import { Network } from "./network";
import type { EditTimes } from "./probe";
import { firstRevision, linked } from "./program";

/** What one benchmark run compares. */
export interface Sites {
  scratch: string;
  ours: string;
  peer: string;
  /** The commit that `npm start` and `npm test` are held against. */
  baseline?: string;
}

export type Subject = BenchLesson | keyof typeof linked | "peer" | "splitPeer" | "starter";

export interface VisitOptions {
  isThrottled?: boolean;
  /** How many times slower the processor is made. */
  slowdown?: number;
  /** Runs in the page before its own scripts, with `probe` in scope. */
  onArrival?: string;
}

const probeScript = buildSync({
  entryPoints: [fileURLToPath(new URL("probe.ts", import.meta.url))],
  bundle: true,
  write: false,
}).outputFiles[0]!.text;

/** A first visit: a new server, a new browser and an empty profile. */
export async function withVisit<T>(
  sites: Sites,
  subject: Subject,
  { isThrottled = false, slowdown, onArrival = "" }: VisitOptions,
  use: (visit: Visit) => Promise<T>,
): Promise<T> {
  const network = new Network(isThrottled);
  // On disk, as a reader's is: a private window's cache is too small for the compilers.
  const context = await chromium.launchPersistentContext(mkdtempSync(path.join(sites.scratch, "profile-")), {
    executablePath: findBrowser(),
    viewport: { width: 1440, height: 1300 },
    // With no graphics card Chromium would emulate one, on a processor that the page needs.
    args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  const isPeer = subject === "peer" || subject === "splitPeer";
  const server = await startServer({ root: isPeer ? sites.peer : sites.ours, wrap: network.wrap });
  let restoreSpeed: (() => void) | undefined;
  try {
    const page = context.pages()[0]!;
    page.setDefaultTimeout(120_000);
    await page.addInitScript(`if (window === top && location.protocol === "http:") { ${probeScript}; ${onArrival} }`);
    // The browser is still busy starting.
    await sleep(2500);
    if (slowdown) restoreSpeed = await slowDown(context.browser()!, slowdown);
    await page.goto(server.url + addressOf(subject), { waitUntil: "commit" });
    return await use(new Visit(page, network, subject));
  } finally {
    restoreSpeed?.();
    await context.close();
    await server.close();
  }
}

function addressOf(subject: Subject): string {
  if (subject === "peer") return "";
  if (subject === "splitPeer") return "split.html";
  if (subject === "starter") return "playground/#starter/luxon";
  if (subject in linked) return `playground/${encodeShareUrl(linked[subject as keyof typeof linked])}`;
  return `lessons/${benchLessons[subject as BenchLesson]}/`;
}

export class Visit {
  #revision = firstRevision;

  constructor(
    readonly page: Page,
    readonly network: Network,
    readonly subject: Subject,
  ) {}

  async whenEditorShows(): Promise<void> {
    await this.page
      .locator(this.subject === "peer" ? ".cm-line" : ".monaco-editor .view-line")
      .first()
      .waitFor();
  }

  /** Types a new number over the revision, which makes a program that no cache has seen. */
  async edit({ restMs = 0 } = {}): Promise<EditTimes> {
    const { page } = this;
    const revision = ++this.#revision;
    const field = this.subject === "peer" ? ".cm-content" : "[data-example$='order.ts'] .monaco-editor textarea";
    await page.locator(field).focus();
    const toStart = process.platform === "darwin" ? "Meta+ArrowUp" : "Control+Home";
    const selectDigits = [...String(revision)].map(() => "Shift+ArrowLeft");
    for (const key of [toStart, "End", "ArrowLeft", ...selectDigits]) await page.keyboard.press(key);
    await sleep(restMs);
    await page.evaluate((next) => window.probe.timeNextEdit(next), revision);
    await page.keyboard.insertText(String(revision));
    return page.evaluate(() => window.probe.edit!);
  }

  /** Follows the link at the foot of the lesson, and waits for Monaco on the new one. */
  async turnPage(direction: "next" | "prev"): Promise<void> {
    const link = this.page.locator(`.pager [rel="${direction}"]`);
    const oldExample = (await this.page.locator("[data-example]").first().elementHandle())!;
    await link.dispatchEvent("click");
    await this.page.waitForFunction((element) => !element.isConnected, oldExample);
    await oldExample.dispose();
    await this.whenEditorShows();
  }

  /** Scrolls to each example, and waits for Monaco to take it over. */
  async readToEnd({ runsEach = false } = {}): Promise<void> {
    for (const example of await this.page.locator("[data-example]:visible").all()) {
      await example.evaluate((root) => root.scrollIntoView({ behavior: "instant" }));
      await example.locator(".monaco-editor .view-line").first().waitFor();
      if (runsEach) await example.evaluate((root: HTMLElement) => window.probe.run(root));
    }
  }
}
