import { type Footprint, footprintOf } from "../footprint";
import type { Row } from "../table";
import { type Sites, withVisit } from "../visit";

export async function measureMemory(sites: Sites, runs: number): Promise<Row[]> {
  const found: Record<"usual" | "crowded", Footprint[]> = { usual: [], crowded: [] };
  // Memory varies far less than time does, and these visits are long.
  for (let run = 0; run < Math.ceil(runs / 3); run++) {
    for (const lesson of ["usual", "crowded"] as const) {
      await withVisit(sites, lesson, {}, async (visit) => {
        await visit.edit();
        await visit.readToEnd({ runsEach: true });
        await visit.network.whenQuiet();
        found[lesson].push(await footprintOf(visit.page));
      });
    }
  }
  const row = (name: string, part: keyof Footprint, target?: Row["target"]): Row => ({
    name,
    unit: "MB",
    samples: found.crowded.flatMap((footprint) => footprint[part] ?? []),
    against: { name: "usual", samples: found.usual.flatMap((footprint) => footprint[part] ?? []) },
    target,
  });
  return [
    row("Ten times the examples: process memory", "processes", { atMost: 1.5 }),
    row("Ten times the examples: all heaps", "allHeaps", { atMost: 1.5 }),
    row("… the page's heap alone", "pageHeap"),
  ].filter(({ samples }) => samples.length > 0);
}
