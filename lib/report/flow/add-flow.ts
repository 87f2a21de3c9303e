import { eventsOf } from "../chain/events";
import type { ChainGroup, ChainView } from "../chain/types";
import type { LinkRecord, Sites, TraceEvent } from "../trace";
import { describeCalls, sum } from "./calls";
import { gatherEvidence } from "./evidence";
import { gistOf } from "./gist";
import { drawPicture } from "./picture";
import { isComplete } from "./sequence";
import { findStages, type Stage, type Step } from "./stages";
import { tableOf } from "./table";
import { trackOf } from "./track";
import type { PassFlow } from "./types";

/** A result up to this long says more than a count does. */
const longestSample = 48;
const handlers = new Set(["then", "catch", "finally"]);

/** Adds to a view's rows what the run tells of their data and their functions. `isExact` unless the run was cut short. */
export function addFlow(view: ChainView, sites: Sites, trace: readonly TraceEvent[], isExact: boolean): ChainView {
  const evidenceOf = gatherEvidence(trace);
  const records = new Map(eventsOf(trace, "link").map((record) => [record.calledAt, record]));
  const promises = new Set(
    eventsOf(trace, "object").flatMap(({ object, classes }) => (classes[0] === "Promise" ? object : [])),
  );
  const firstRuns = new Map<number | undefined, number>();
  for (const { link, receiver, calledAt } of records.values())
    if (["await", "then"].includes(sites.links[link]!.name) && !firstRuns.has(receiver))
      firstRuns.set(receiver, calledAt);

  const isHandler = ({ row, pass }: Step): boolean =>
    handlers.has(row.name) && pass.outcome === "promise" && promises.has(records.get(pass.calledAt)!.receiver!);

  function addTo(group: ChainGroup): void {
    const rows = group.rows.map((row) =>
      row.passes.map((pass): Step => ({ row, pass, evidence: evidenceOf(pass.calledAt) })),
    );
    const stages = findStages(rows.flatMap((steps) => steps.slice(0, 1)).filter((step) => !isHandler(step)));
    for (const [index, steps] of rows.entries()) {
      for (const [turn, step] of steps.entries()) {
        const { pass } = step;
        const record = records.get(pass.calledAt)!;
        const stage = (turn === 0 ? stages : findStages([step])).find((each) => each.pass === pass);
        const track = trackOf(step, {
          isHandler: isHandler(step),
          incoming: rows[index - 1]?.[turn]?.pass.settled,
          isAgain: firstRuns.get(record.receiver) !== pass.calledAt,
          words: sites.words,
        });
        const data = stage && !isHandler(step) ? describeData(stage, record, turn === 0) : undefined;
        if (data || track) pass.flow = { gist: [], ...data, track };
      }
      const row = group.rows[index]!;
      const passes = steps.map(({ evidence }) => evidence.callbacks);
      // A track says all that there is to say of a handler.
      const calls =
        steps.length > 0 && steps.every(isHandler) && passes.flat().length > 0
          ? { count: sum(passes.flat(), "count"), functions: [] }
          : describeCalls({ passes, count: row.count, isExact, method: row.name });
      if (calls) row.calls = calls;
    }
    const picture = drawPicture(group, stages);
    if (picture) group.picture = picture;
  }

  [...view.chains, ...view.inner].forEach(addTo);
  const untraced = sites.untraced ?? eventsOf(trace, "untraced")[0]?.reason;
  return untraced ? { ...view, untraced } : view;
}

function describeData(stage: Stage, record: LinkRecord, isFirst: boolean): PassFlow | undefined {
  const { input, output, kind, match, evidence, pass } = stage;
  const text = evidence.result?.text ?? "";
  const isShort = text.length <= longestSample && !text.includes("…");
  const isOwnResult = kind === "items" && output === evidence.after;
  // Where entries were only added or set, or there are just a few, the row's own words are the clearest.
  const isRearranged = isComplete(output) ? match?.pairs.length === output.size : input?.size === output.size;
  const isEdit = record.outcome === "same" && isOwnResult && !(isRearranged && evidence.before);
  if (isEdit || (isOwnResult && !input && isShort)) return;

  const gist = gistOf(stage);
  if (gist.length === 0) return;
  // Items that stayed in place may have changed inside, which the gist does not say.
  const isRewritten = record.outcome === "same" && output.ids.every((id, at) => id === input?.ids[at]);
  // A count that stayed the same says nothing of what a copy has in place of the old items.
  const isBareCount = gist.length === 1 && input?.size === output.size;
  const isTold = !isRewritten && !isBareCount;
  const tellsEntries = isOwnResult && isTold && (record.outcome === "same" || record.differences !== undefined);
  return {
    gist: isFirst ? gist : gist.filter((words) => !words.includes("the first")),
    sample: isOwnResult && isShort && !evidence.after!.field ? text : undefined,
    table: isFirst ? tableOf(stage) : undefined,
    replacesValue: isOwnResult || undefined,
    changes: tellsEntries
      ? pass.changes.filter(
          ({ path }) => !["", "entries", evidence.after!.field].includes(path.replace(/\[.*|\.length$/s, "")),
        )
      : undefined,
  };
}
