import type { EditTimes } from "../probe";
import type { Row } from "../table";
import { type Sites, type Subject, type Visit, withVisit } from "../visit";

const editsPerRun = 4;
// The browser is optimising the compilers during the first edits.
const unmeasuredRounds = 15;
// Lets the last edit's leftover work end, in either browser.
const restMs = 450;

export function measureWarm(sites: Sites, runs: number): Promise<Row[]> {
  return withPair(sites, "peer", async (ours, peer) => {
    const times = await inTurn(runs, {
      peer: () => peer.edit({ restMs }),
      ours: () => ours.edit({ restMs }),
    });
    const against = { name: "peer", samples: outputs(times.peer) };
    return [
      {
        name: "Warm: last keystroke to output and chain",
        unit: "ms",
        samples: outputs(times.ours),
        against,
        target: { atMost: 0.75 },
      },
      {
        name: "Warm: edit to fresh types",
        unit: "ms",
        samples: times.ours.map(({ types }) => types!),
        against,
        target: { atMost: 2 },
      },
    ];
  });
}

export function measureLargeProgram(sites: Sites, runs: number): Promise<Row[]> {
  return withPair(sites, "large", async (usual, large) => {
    const times = await inTurn(runs, { usual: () => usual.edit({ restMs }), large: () => large.edit({ restMs }) });
    return [
      {
        name: "Ten times the program: edit to output",
        unit: "ms",
        samples: outputs(times.large),
        against: { name: "usual", samples: outputs(times.usual) },
        target: { atMost: 12 },
      },
    ];
  });
}

function withPair<T>(sites: Sites, other: Subject, use: (usual: Visit, other: Visit) => Promise<T>): Promise<T> {
  return withVisit(sites, "usual", {}, (first) =>
    withVisit(sites, other, {}, async (second) => {
      for (const visit of [first, second]) {
        await visit.whenEditorShows();
        await visit.network.whenQuiet();
      }
      return use(first, second);
    }),
  );
}

async function inTurn<Name extends string>(
  runs: number,
  edits: Record<Name, () => Promise<EditTimes>>,
): Promise<Record<Name, EditTimes[]>> {
  const times = {} as Record<Name, EditTimes[]>;
  for (let round = -unmeasuredRounds; round < runs * editsPerRun; round++) {
    for (const name of Object.keys(edits) as Name[]) {
      const time = await edits[name]();
      if (round >= 0) (times[name] ??= []).push(time);
    }
  }
  return times;
}

function outputs(times: EditTimes[]): number[] {
  return times.map(({ output }) => output);
}
