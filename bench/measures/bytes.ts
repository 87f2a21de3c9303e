import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { benchLessons } from "../lessons";
import { totalBytes } from "../network";
import type { Row } from "../table";
import { type Sites, withVisit } from "../visit";

export async function measureBytes(sites: Sites): Promise<Row[]> {
  return [...(await earlyScript(sites)), ...(await wholeEngine(sites))];
}

function earlyScript(sites: Sites): Promise<Row[]> {
  const neverIdle = "window.requestIdleCallback = () => 0";
  return withVisit(sites, "usual", { onArrival: neverIdle }, async ({ page, network }) => {
    await page.evaluate(async () => void (await window.probe.whenLive()));
    await network.whenQuiet();
    const read = (file: string): string => readFileSync(path.join(sites.ours, decodeURIComponent(file)), "utf8");
    const gzippedKb = (text: string): number => gzipSync(text).length / 1000;
    const scripts = network.transfers.filter((file) => file.path.endsWith(".js"));
    const size = scripts.reduce((sum, file) => sum + gzippedKb(read(file.path)), 0);
    const inline = read(`lessons/${benchLessons.usual}/index.html`).match(/<script>.*?<\/script>/gs) ?? [];
    return [
      { name: "Script before interaction or idle time, gzipped", unit: "KB", samples: [size], target: { atMost: 170 } },
      { name: "… and inline in the HTML (the lesson's data)", unit: "KB", samples: [gzippedKb(inline.join(""))] },
    ];
  });
}

function wholeEngine(sites: Sites): Promise<Row[]> {
  return withVisit(sites, "usual", {}, async (visit) => {
    const { page, network } = visit;
    const editAndRun = async (): Promise<void> => {
      await visit.edit();
      await network.whenQuiet();
    };
    await editAndRun();
    const first = network.transfers.splice(0);

    await visit.turnPage("next");
    await editAndRun();
    // A new document as well, which has to find the engine in a cache.
    await page.goto(new URL(`../${benchLessons.crowded}/`, page.url()).href);
    await editAndRun();
    const again = network.transfers.filter((file) => first.some((known) => known.path === file.path));

    return [
      {
        name: "Everything to edit and run, with Brotli",
        unit: "MB",
        samples: [totalBytes(first) / 1e6],
        target: { atMost: 5.5 },
      },
      {
        name: "Fetched again on later lessons",
        unit: "KB",
        samples: [totalBytes(again) / 1000],
        target: { atMost: 0 },
      },
    ];
  });
}
