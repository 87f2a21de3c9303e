import { totalBytes, type Transfer } from "../network";
import type { Arrival } from "../probe";
import { firstRevision } from "../program";
import type { Row } from "../table";
import { type Sites, type Subject, withVisit } from "../visit";

const subjects: Partial<Record<Arrival, Subject>> = { peerOutput: "peer", linkRun: "link" };

interface ColdVisit {
  ms: number;
  /** The files that had arrived by then, each once. */
  files: Transfer[];
}

export async function measureCold(sites: Sites, runs: number): Promise<Row[]> {
  const visits: Record<Arrival, ColdVisit[]> = {
    peerOutput: [],
    firstPaint: [],
    liveRun: [],
    editedRun: [],
    linkRun: [],
  };
  for (let run = 0; run < runs; run++) {
    for (const arrival of Object.keys(visits) as Arrival[]) visits[arrival].push(await visitCold(sites, arrival));
  }
  const times = (arrival: Arrival): number[] => visits[arrival].map(({ ms }) => ms);
  const against = { name: "peer", samples: times("peerOutput") };
  const row = (name: string, arrival: Arrival, atMost: number): Row => ({
    name,
    unit: "ms",
    samples: times(arrival),
    against,
    target: { atMost },
  });
  const megabytes = (arrival: Arrival): number[] => visits[arrival].map(({ files }) => totalBytes(files) / 1e6);

  return [
    row("Cold: navigation to output of edited code", "editedRun", 1.25),
    {
      name: "… bytes received by then",
      unit: "MB",
      samples: megabytes("editedRun"),
      against: { name: "peer", samples: megabytes("peerOutput") },
    },
    row("Cold: opening a link, to its output after Run", "linkRun", 1.25),
    row("Cold: code, types and output on screen", "firstPaint", 0.25),
    row("Cold: live run, unedited", "liveRun", 0.5),
  ];
}

function visitCold(sites: Sites, arrival: Arrival): Promise<ColdVisit> {
  const options = { isThrottled: true, onArrival: `probe.arrive("${arrival}", ${firstRevision})` };
  return withVisit(sites, subjects[arrival] ?? "usual", options, async ({ page, network }) => {
    const { ms, origin } = await page.evaluate(async () => ({
      ms: await window.probe.arrival!,
      origin: performance.timeOrigin,
    }));
    const arrived = network.transfers.filter(({ bytes, endedAt }) => bytes > 0 && endedAt <= origin + ms);
    return { ms, files: [...new Map(arrived.map((file) => [file.path, file])).values()] };
  });
}
