import type { Row } from "../table";
import { type Sites, withVisit } from "../visit";

export async function measureShift(sites: Sites, runs: number): Promise<Row[]> {
  const samples: number[] = [];
  for (let run = 0; run < runs; run++) {
    await withVisit(sites, "usual", { isThrottled: true, onArrival: "probe.watchLayout()" }, async (visit) => {
      await visit.whenEditorShows();
      await visit.readToEnd();
      await visit.network.whenQuiet();
      samples.push(await visit.page.evaluate(() => window.probe.layoutShift));
    });
  }
  return [{ name: "Layout shift, editor takeover included", unit: "", samples, target: { below: 0.01 } }];
}
