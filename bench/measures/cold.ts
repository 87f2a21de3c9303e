import { bytesPerMs, totalBytes, type Transfer } from "../network";
import type { Arrival } from "../probe";
import { firstRevision } from "../program";
import type { Row } from "../table";
import { type Sites, withVisit } from "../visit";

/** Colours, Monaco and the offline copy. */
const notNeededToRun = /^\/engine\/(editor|tokenizer|runs)|^\/(sw\.js|playground\/|progress\/|)$|\.txt$/;

interface ColdVisit {
  ms: number;
  /** The files that had arrived by then, each once. */
  files: Transfer[];
}

export async function measureCold(sites: Sites, runs: number): Promise<Row[]> {
  const visits: Record<Arrival, ColdVisit[]> = { peerOutput: [], firstPaint: [], liveRun: [], editedRun: [] };
  for (let run = 0; run < runs; run++) {
    for (const arrival of Object.keys(visits) as Arrival[]) visits[arrival].push(await visitCold(sites, arrival));
  }
  const times = (arrival: Arrival): number[] => visits[arrival].map(({ ms }) => ms);
  const transferTimes = visits.editedRun.map(
    ({ files }) => totalBytes(files.filter(({ path }) => !notNeededToRun.test(path))) / bytesPerMs,
  );
  const peer = { name: "peer", samples: times("peerOutput") };
  const edited = { unit: "ms", samples: times("editedRun") } as const;

  return [
    {
      name: "Cold: code, types and output on screen",
      unit: "ms",
      samples: times("firstPaint"),
      against: peer,
      target: { atMost: 0.25 },
    },
    { name: "Cold: live run, unedited", unit: "ms", samples: times("liveRun"), against: peer, target: { atMost: 0.6 } },
    {
      name: "Cold: output of edited code",
      ...edited,
      against: { name: "transfer", samples: transferTimes },
      target: { atMost: 1.3 },
    },
    { name: "… beside the peer's first output", ...edited, against: peer },
    {
      name: "… bytes received by then",
      unit: "MB",
      samples: visits.editedRun.map(({ files }) => totalBytes(files) / 1e6),
      against: { name: "peer", samples: visits.peerOutput.map(({ files }) => totalBytes(files) / 1e6) },
    },
  ];
}

function visitCold(sites: Sites, arrival: Arrival): Promise<ColdVisit> {
  const options = { isThrottled: true, onArrival: `probe.arrive("${arrival}", ${firstRevision})` };
  return withVisit(sites, arrival === "peerOutput" ? "peer" : "usual", options, async ({ page, network }) => {
    const { ms, origin } = await page.evaluate(async () => ({
      ms: await window.probe.arrival!,
      origin: performance.timeOrigin,
    }));
    const arrived = network.transfers.filter(({ bytes, endedAt }) => bytes > 0 && endedAt <= origin + ms);
    return { ms, files: [...new Map(arrived.map((file) => [file.path, file])).values()] };
  });
}
