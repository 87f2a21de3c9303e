import type { Arrival } from "../probe";
import { firstRevision } from "../program";
import type { Row } from "../table";
import { type Sites, type Subject, withVisit } from "../visit";

/** Each kind of first visit: its name, where it goes, and what the reader came for. */
const visits = {
  peer: ["peer", "peer", "peerOutput"],
  splitPeer: ["peer, two files", "splitPeer", "peerOutput"],
  paint: ["A lesson: code, types and output on screen", "usual", "firstPaint"],
  live: ["A lesson: live run, unedited", "usual", "liveRun"],
  edit: ["A lesson: first edit", "usual", "editedRun"],
  splitEdit: ["A lesson: first edit of two files", "split", "editedRun"],
  link: ["A share link: one file", "link", "linkRun"],
  splitLink: ["A share link: two files", "splitLink", "linkRun"],
  luxon: ["A share link: imports Luxon", "luxonLink", "linkRun"],
  python: ["A share link: one line of Python", "pythonLink", "linkRun"],
  starter: ["A starter: output and rows on screen", "starter", "starterShown"],
} satisfies Record<string, [string, Subject, Arrival]>;

type Kind = keyof typeof visits;
type Comparison = [measured: Kind, against: Kind, atMost?: number];

export function measureCold(sites: Sites, runs: number): Promise<Row[]> {
  return compare(sites, runs, [
    ["paint", "peer", 0.25],
    ["live", "peer", 0.5],
    ["edit", "peer", 1.25],
    ["splitEdit", "splitPeer", 1.25],
    ["link", "peer", 1.25],
    ["splitLink", "splitPeer", 1.25],
    ["luxon", "link", 1.5],
    ["python", "link", 3.5],
    ["starter", "paint"],
  ]);
}

export function measureSlow(sites: Sites, runs: number): Promise<Row[]> {
  const comparisons: Comparison[] = [
    ["paint", "splitPeer"],
    ["splitLink", "splitPeer"],
  ];
  return compare(sites, runs, comparisons, 4);
}

async function compare(sites: Sites, runs: number, comparisons: Comparison[], slowdown?: number): Promise<Row[]> {
  const times = new Map(comparisons.flatMap(([a, b]) => [b, a]).map((kind) => [kind, [] as number[]]));
  for (let run = 0; run < runs; run++) {
    for (const [kind, samples] of times) {
      const [, subject, arrival] = visits[kind];
      const options = { isThrottled: true, slowdown, onArrival: `probe.arrive("${arrival}", ${firstRevision})` };
      samples.push(await withVisit(sites, subject, options, ({ page }) => page.evaluate(() => window.probe.arrival!)));
    }
  }
  return comparisons.map(([kind, other, atMost]) => ({
    name: visits[kind][0] + (slowdown ? `, processor ${slowdown} × slower` : ""),
    unit: "ms",
    samples: times.get(kind)!,
    against: { name: visits[other][0], samples: times.get(other)! },
    target: atMost === undefined ? undefined : { atMost },
  }));
}
