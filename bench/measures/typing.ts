import { setTimeout as sleep } from "node:timers/promises";
import type { Row } from "../table";
import { type Sites, withVisit } from "../visit";

const keyMs = 100;
/** On the way, this is by turns whole, a type error and no program at all. */
const line = (run: number): string => `console.log(new Order().add("tea", ${run}).discount(5).total());`;

export function measureTyping(sites: Sites, runs: number): Promise<Row[]> {
  return withVisit(sites, "large", {}, async (visit) => {
    const { page } = visit;
    await visit.whenEditorShows();
    await visit.network.whenQuiet();
    for (let edit = 0; edit < 10; edit++) await visit.edit({ restMs: 500 });
    await page.keyboard.press("End");
    await page.evaluate(() => window.probe.watchKeys());

    for (let run = 0; run < runs; run++) {
      // Not awaited one by one, since a reader's fingers do not wait for the page.
      const presses = [];
      for (const key of ` ${line(run)}`) {
        presses.push(page.keyboard.type(key));
        await sleep(keyMs);
      }
      await Promise.all([...presses, sleep(1000)]);
    }
    const times = (await page.evaluate(() => window.probe.paintTimes)).sort((a, b) => a - b);
    const name = `Typing in a 300-line program: keystroke to paint, 95th percentile of ${times.length}`;
    return [{ name, unit: "ms", samples: [times[Math.ceil(times.length * 0.95) - 1]!], target: { atMost: 50 } }];
  });
}
