import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "@playwright/test";
import { encodeShareUrl } from "../../lib/reader/share/encode";
import { totalBytes } from "../network";
import { firstRevision } from "../program";
import type { Row } from "../table";
import { type Sites, withVisit } from "../visit";

const program = readFileSync(new URL("../fixtures/order.py", import.meta.url), "utf8");
const editsPerRun = 4;
// The browser is optimising the compilers and the interpreter during the first edits.
const unmeasuredEdits = 8;
const restMs = 2_000;

/** The same program in each language, in the playground, with the machine to itself. */
export async function measurePython(sites: Sites, runs: number): Promise<Row[]> {
  const warmEdits = async (page: Page, lineEnd: string): Promise<number[]> => {
    const times: number[] = [];
    for (let edits = 2; edits < 2 + unmeasuredEdits + runs * editsPerRun; edits++)
      times.push(await edit(page, firstRevision + edits, lineEnd));
    return times.slice(unmeasuredEdits);
  };
  const typescript = await withVisit(sites, "link", {}, ({ page }) => warmEdits(page, ";"));

  return withVisit(sites, "link", {}, async ({ page, network }) => {
    await page.locator(".monaco-editor .view-line").first().waitFor();
    await network.whenQuiet();
    network.transfers.splice(0);
    await page.evaluate((hash) => location.assign(hash), encodeShareUrl([{ name: "main.py", text: program }]));
    await page.locator(".monaco-editor .view-line", { hasText: "typing" }).waitFor();
    const first = await edit(page, firstRevision + 1, "");
    await network.whenQuiet();
    const megabytes = totalBytes(network.transfers) / 1e6;
    return [
      {
        name: "Python: everything to edit and run, with Brotli",
        unit: "MB",
        samples: [megabytes],
        target: { atMost: 7 },
      },
      { name: "Python: first edit to output, on an unthrottled line", unit: "ms", samples: [first] },
      {
        name: "Python: warm edit to output, edits two seconds apart",
        unit: "ms",
        samples: await warmEdits(page, ""),
        against: { name: "TypeScript", samples: typescript },
        target: { atMost: 5 },
      },
    ];
  });
}

/** Types a new number over the one on the first line, and times its output. */
async function edit(page: Page, revision: number, lineEnd: string): Promise<number> {
  await page.locator(".monaco-editor textarea").focus();
  const toStart = process.platform === "darwin" ? "Meta+ArrowUp" : "Control+Home";
  const toDigits = [...[...lineEnd].map(() => "ArrowLeft"), ...[...String(revision)].map(() => "Shift+ArrowLeft")];
  for (const key of [toStart, "End", ...toDigits]) await page.keyboard.press(key);
  await sleep(restMs);
  await page.evaluate((next) => {
    const started = new Promise<number>((resolve) => {
      addEventListener("beforeinput", () => resolve(performance.now()), { capture: true, once: true });
    });
    const times = Promise.all([started, window.probe.whenPrinted(next)]);
    window.probe.edit = times.then(([start, printed]) => ({ output: printed - start }));
  }, revision);
  await page.keyboard.insertText(String(revision));
  return (await page.evaluate(() => window.probe.edit!)).output;
}
