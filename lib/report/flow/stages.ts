import type { LinkRow, Pass } from "../chain/types";
import type { Collection } from "./events";
import type { Callback, Evidence } from "./evidence";
import { type Match, matchResult, matchStep, resultsOf } from "./match";
import { arrivalsAt, isNothing, type Sequence, sequenceOf, visitsTo } from "./sequence";
import type { FlowColumn } from "./types";

export interface Step {
  row: LinkRow;
  pass: Pass;
  evidence: Evidence;
}

/** A step, with the items that went in and came out. */
export interface Stage extends Step {
  input?: Sequence;
  output: Sequence;
  kind: FlowColumn["kind"];
  /** Its input was seen only in part. */
  followsUnseen?: boolean;
  /** What its function returned was seen again further on. */
  wentOn?: boolean;
  match?: Match;
}

/** A step's function, with only the calls that were surely for this step. */
export function callbackOf({ evidence }: Step): Callback | undefined {
  const sure = (callback: Callback): Callback =>
    callback.isShared
      ? { ...callback, count: callback.atOnce, calls: callback.calls.slice(0, callback.atOnce) }
      : callback;
  return evidence.callbacks.map(sure).find(({ calls }) => calls.length > 0);
}

/**
 * Follows the items along a chain. They can be seen where a step takes or returns a collection, and where they arrive
 * at a step's function. A lazy chain has only the second, and between two such places there may be several steps.
 */
export function findStages(steps: readonly Step[]): Stage[] {
  const stages: Stage[] = [];
  let input: Sequence | undefined;
  let waiting: Step[] = [];

  function arrive(output: Sequence): void {
    if (waiting.length > 0) stages.push(...(input ? bridge(input, waiting, output) : [made(waiting.at(-1)!, output)]));
    [input, waiting] = [output, []];
  }

  for (const step of withTrustedFields(steps)) {
    const { before, isArgument, after, result } = step.evidence;
    const callback = callbackOf(step);
    if (before && (!isArgument || !input)) {
      // A receiver that the last step returned has been seen already.
      if (!input || waiting.length > 0) [input, waiting] = [before, []];
    } else if (callback && (!input || waiting.length > 0)) {
      const arrivals = arrivalsAt(callback);
      if (arrivals && input && follows(input, waiting, arrivals)) arrive(arrivals);
      // One call with something else, such as the builder itself, does not interrupt the items.
      else if (arrivals && (!input || arrivals.size > 1)) [input, waiting] = [arrivals, []];
    }
    waiting.push(step);

    const ending = input && result && endingOf(input, waiting, { ...sequenceOf([result]), isValue: true });
    const isCollection =
      after && (after.kind !== "record" || (input && matchStep(input, after, callbackOf(waiting[0]!))));
    if (ending && !(isCollection && matchStep(input!, after))) {
      stages.push(...ending);
      [input, waiting] = [undefined, []];
    } else if (isCollection) arrive(after);
  }
  const last = input && waiting[0] && returnedBy(input, waiting[0]);
  return last && !last.output.items.every(isNothing) ? [...stages, last] : stages;
}

/** An object's one collection counts as its items only in a chain where a function was seen to go through it there and then. */
function withTrustedFields(steps: readonly Step[]): Step[] {
  const isEager = ({ evidence }: Step): boolean =>
    evidence.callbacks.every(({ count, atOnce }) => count === 0 || atOnce > 0);
  const isProof = (step: Step): boolean => {
    const { before } = step.evidence;
    return Boolean(before?.field && [0, 1].some((place) => visitsTo(before, callbackOf(step)?.calls ?? [], place)));
  };
  if (steps.every(isEager) && steps.some(isProof)) return [...steps];
  const own = (collection?: Collection): Collection | undefined => (collection?.field ? undefined : collection);
  return steps.map(({ evidence, ...step }) => ({
    ...step,
    evidence: { ...evidence, before: own(evidence.before), after: own(evidence.after) },
  }));
}

/** Whether what arrived at a function is what these steps passed on. Two listeners of one emitter have no such tie. */
function follows(input: Sequence, steps: readonly Step[], arrivals: Sequence): boolean {
  const { match } = bridge(input, steps, arrivals).at(-1)!;
  if (!match?.pairs.length || (arrivals.size === 1 && match.kind === "grouped" && !match.visits)) return false;
  const results = callbackOf(steps[0]!)?.calls.map(({ result }) => result?.text ?? "");
  const wouldExplain = steps.length === 1 && results?.every((text) => /^(undefined|None|false|true)$/i.test(text));
  return !wouldExplain || match.visits !== undefined || match.dropped.length === 0;
}

const made = (step: Step, output: Sequence): Stage => ({ ...step, output, kind: "items" });

/** The stages, if the last of these steps turned the items into one value. */
function endingOf(input: Sequence, steps: readonly Step[], output: Sequence): Stage[] | undefined {
  const step = steps.at(-1)!;
  const { after, joins } = step.evidence;
  const calls = callbackOf(steps[0]!)?.calls ?? [];
  const match = step.pass.outcome === "same" ? undefined : matchResult(input, output, calls, joins);
  // A mapped number may look like a running total, so a collection is first tried as one.
  if (after && match && matchStep(input, after, callbackOf(steps[0]!))) return;
  const isAnswer = steps.length === 1 && calls.length > 0 && output.ids[0]! < 0 && !isNothing(output.items[0]);
  if (match && steps.length > 1) return bridge(input, steps, output, match);
  if (match || isAnswer) return [{ ...step, input, output, kind: "value", match }];
}

/** What a step's function made of each item. */
function returnedBy(input: Sequence, step: Step): Stage | undefined {
  const callback = callbackOf(step);
  const visits = callback && visitsTo(input, callback.calls, 0);
  if (visits?.[0]?.index !== 0) return;
  const output = resultsOf(visits, callback!.count);
  const pairs = output.ids.map((_, at) => ({ from: at, to: at }));
  return { ...step, input, output, kind: "returned", match: { kind: "mapped", pairs, dropped: [], visits } };
}

/** The stages between two places where the items were seen. */
function bridge(input: Sequence, steps: readonly Step[], output: Sequence, known?: Match): Stage[] {
  const [first, ...rest] = steps as [Step, ...Step[]];
  const kind = output.isValue ? "value" : "items";
  const match = known ?? matchStep(input, output, callbackOf(first));
  if (rest.length === 0) return [{ ...first, input, output, kind, match }];

  // If what came out at the end is what the first step's function returned, that step is accounted for.
  const returned = known ? undefined : returnedBy(input, first);
  const onward = returned && (!match || match.kind === "mapped") && matchStep(returned.output, output);
  if (onward && onward.pairs.length > 0)
    return [{ ...returned, wentOn: true }, ...bridge(returned.output, rest, output, onward)];

  const passed = passedBy(input, first, match);
  const middle = sequenceOf(
    passed.indexes.flatMap((index) => input.items[index] ?? []),
    passed.indexes.length,
    input.ticks && passed.indexes.map((index) => input.ticks![index]!),
  );
  const pairs = passed.indexes.map((from, to) => ({ from, to }));
  const places = new Map(pairs.map(({ from, to }) => [from, to]));
  const later = (match?.pairs ?? []).flatMap((pair) =>
    places.has(pair.from) ? { ...pair, from: places.get(pair.from)! } : [],
  );
  const own: Match = { kind: "same", pairs, dropped: passed.dropped, visits: passed.visits };
  const stages = bridge(middle, rest, output, { kind: match?.kind ?? "same", pairs: later, dropped: [] });
  stages[0]!.followsUnseen = !passed.isAll;
  return [{ ...first, input, output: middle, kind: passed.isAll ? "items" : "unseen", match: own }, ...stages];
}

/** The items that must have passed a step whose output could not be seen, and those that its function turned down. */
function passedBy(
  input: Sequence,
  step: Step,
  match?: Match,
): Pick<Match, "dropped" | "visits"> & { indexes: number[]; isAll?: boolean } {
  const sources = [...new Set(match?.pairs.map(({ from }) => from))];
  const visits = visitsTo(input, callbackOf(step)?.calls ?? [], 0);
  const verdicts = new Map(visits?.map(({ index, result }) => [index, result?.text.toLowerCase()]));
  const judged = sources.filter((index) => verdicts.has(index));
  const isFilter = judged.length > 0 && judged.every((index) => verdicts.get(index) === "true");
  const dropped = isFilter ? [...verdicts.keys()].filter((index) => verdicts.get(index) === "false") : [];
  const kept = [...verdicts.keys()].filter((index) => verdicts.get(index) === "true");
  if (isFilter && kept.length + dropped.length === input.size) return { indexes: kept, dropped, visits, isAll: true };
  const isSorted = isFilter || (match?.kind !== "same" && match?.kind !== "mapped");
  const indexes = isSorted ? sources.sort((a, b) => a - b) : sources;
  return {
    indexes: indexes.filter((index) => index < input.items.length),
    dropped,
    visits: isFilter ? visits : undefined,
  };
}
