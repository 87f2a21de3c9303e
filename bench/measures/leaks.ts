import { setTimeout as sleep } from "node:timers/promises";
import { countMonacoModels, type Footprint, footprintOf } from "../footprint";
import type { Row } from "../table";
import { type Sites, type Visit, withVisit } from "../visit";

type Holdings = Footprint & { models: number };

export function measureLeaks(sites: Sites): Promise<Row[]> {
  return withVisit(sites, "usual", {}, async (visit) => {
    // What is set up once, on first use, belongs to the starting point.
    const before = await holdingsAfter(visit, 10, 2);
    const after = await holdingsAfter(visit, 200, 50);
    // Each script that a later lesson fetches keeps one listener, so only a second tour shows whether they pile up.
    const again = await holdingsAfter(visit, 200, 50);
    return [
      growth("200 runs, 50 lesson changes: workers", "", [before.workers, after.workers], 1),
      growth("200 runs, 50 lesson changes: Monaco models", "", [before.models, after.models], 1),
      growth("200 runs, 50 lesson changes: all heaps", "MB", [before.allHeaps, after.allHeaps], 1.2),
      growth("… the page's heap alone", "MB", [before.pageHeap, after.pageHeap]),
      growth("The same again: listeners", "", [after.listeners, again.listeners], 1),
    ];
  });
}

function growth(name: string, unit: Row["unit"], [before, after]: [number, number], atMost?: number): Row {
  const target = atMost ? { atMost } : undefined;
  return { name, unit, samples: [after], against: { name: "before", samples: [before] }, target };
}

/** Edits and runs, then goes on through the course and back to the same lesson. */
async function holdingsAfter(visit: Visit, runs: number, lessonChanges: number): Promise<Holdings> {
  for (let run = 1; run < runs; run++) await visit.edit();
  for (let change = 0; change < lessonChanges; change++) {
    await visit.turnPage(change < lessonChanges / 2 ? "next" : "prev");
  }
  await visit.edit();
  // Monaco makes its light bulb, which has listeners, a moment after an edit.
  await Promise.all([visit.network.whenQuiet(), sleep(2000)]);
  return { ...(await footprintOf(visit.page)), models: await countMonacoModels(visit.page) };
}
