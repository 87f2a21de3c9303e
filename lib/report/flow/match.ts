import type { Call, Callback } from "./evidence";
import { matchField, matchFlattened, matchGroups, matchSame, membersOf } from "./match-values";
import { isChained, type Sequence, sequenceOf, type Visit, visitsTo } from "./sequence";

/** An item of a step's input, and one of its output that came of it. */
export interface Pair {
  from: number;
  to: number;
  isEqual?: boolean;
}

/** What the run proves of how a step's output came from its input. */
export interface Match {
  /** The items are the `same` ones, or else were made from them in one of these ways. */
  kind: "same" | "mapped" | "flattened" | "grouped" | "folded" | "joined" | "tested";
  pairs: Pair[];
  dropped: number[];
  /** The calls that decided each item's fate. */
  visits?: Visit[];
}

const startAlike = (a: readonly (number | undefined)[], b: readonly number[]): boolean =>
  a.every((id, at) => at >= b.length || id === b[at]);

/** The calls of a step's function are the best evidence, since they tell equal values apart. Contents come second. */
export function matchStep(input: Sequence, output: Sequence, callback?: Callback): Match | undefined {
  const calls = callback?.calls ?? [];
  const visits = visitsTo(input, calls, 0) ?? (isChained(calls) ? visitsTo(input, calls, 1) : undefined);
  const isAll = visits?.length === callback?.count;
  const byCalls =
    visits &&
    visits[0]!.index === 0 &&
    (mapped(input, output, visits) ?? filtered(output, visits, isAll) ?? spread(output, visits, isAll));
  const proven = byCalls || (visits && keyed(output, visits));
  if (proven || (input.ticks && visits?.some(wrapsPrimitive))) return proven;
  return (
    matchSame(input, output) || matchGroups(input, output) || matchFlattened(input, output) || matchField(input, output)
  );
}

/** What comes out of such a result, as from `mergeMap`'s inner stream, equals an item only by chance. */
function wrapsPrimitive({ args, result }: Visit): boolean {
  return args![0]!.id < 0 && result !== undefined && result.id > 0 && !result.members;
}

function mapped(input: Sequence, output: Sequence, visits: Visit[]): Match | undefined {
  const results = visits.map(({ result, threw }) => (threw ? undefined : result?.id));
  // A lazy step's last result may not have been asked for, or may have thrown.
  const fits = output.ticks || input.ticks ? output.size <= input.size : output.size === input.size;
  const keepsAll = visits.every(({ result }, at) => result?.id === input.ids[at]);
  if (!fits || output.size === 0 || !startAlike(results, output.ids)) return;
  if (keepsAll && output.size < input.size) return;
  const pairs = visits.slice(0, output.size).map((_, at) => ({ from: at, to: at }));
  return { kind: "mapped", pairs, dropped: [], visits };
}

function filtered(output: Sequence, visits: Visit[], isAll: boolean): Match | undefined {
  for (const verdict of [true, false]) {
    const kept = visits.filter(({ isTruthy }) => isTruthy === verdict);
    const ids = kept.map(({ args }) => args![0]!.id);
    if (!startAlike(ids, output.ids) || (isAll ? kept.length !== output.size : kept.length > output.size)) continue;
    // With no item on the list and more calls to come, nothing has been shown.
    if (kept.length === 0 && output.size > 0) continue;
    const dropped = visits.filter(({ isTruthy }) => isTruthy === !verdict).map(({ index }) => index);
    return { kind: "same", pairs: kept.map(({ index }, to) => ({ from: index, to })), dropped, visits };
  }
}

/** Each call returned a list, and the output is those lists end to end. */
function spread(output: Sequence, visits: Visit[], isAll: boolean): Match | undefined {
  const results = visits.map(({ result }) => result);
  const { ids, owners, isAll: areRead } = membersOf(results);
  if (!results.some((result) => result?.members) || ids.length === 0 || !startAlike(ids, output.ids)) return;
  if (output.size === 0 || (isAll && areRead && !output.ticks && ids.length !== output.size)) return;
  const dropped = visits.filter(({ result }) => result?.members?.size === 0).map(({ index }) => index);
  return { kind: "flattened", pairs: owners.slice(0, output.size).map((from, to) => ({ from, to })), dropped, visits };
}

/** Each call returned the key of the entry that its item went into. */
function keyed(output: Sequence, visits: Visit[]): Match | undefined {
  const bare = (text = ""): string => text.replace(/^(["'])(.*)\1$/, "$2");
  const keys = output.items.map(({ key }) => key && bare(key.text));
  const pairs = visits.map(({ index, result }) => ({ from: index, to: keys.indexOf(bare(result?.text)) }));
  const isIndex = output.items.some(({ id }) => visits.some(({ args }) => id > 0 && args![0]!.id === id));
  if (isIndex || new Set(keys).size < keys.length || pairs.some(({ to }) => to < 0)) return;
  return { kind: "grouped", pairs, dropped: [], visits };
}

/** How a step's one result came from its input. `joins` if it is known to be their text. */
export function matchResult(input: Sequence, output: Sequence, calls: Call[], joins?: boolean): Match | undefined {
  const [id] = output.ids;
  const all = (indexes: number[]): Pair[] => indexes.map((from) => ({ from, to: 0 }));
  if (joins) return { kind: "joined", pairs: all([...input.ids.keys()]), dropped: [] };

  // Without a starting value, a reducer is first given two items.
  const seeded = isChained(calls) && visitsTo(input, calls, 1);
  const unseeded = isChained(calls) && input.size > 1 && visitsTo(input, calls, 1, 1);
  const folds = calls.length === input.size - 1 ? unseeded || seeded : seeded || unseeded;
  if (folds && (calls.length < input.size - 1 || calls.at(-1)!.result?.id === id)) {
    const first = folds === unseeded ? [folds[0]!.index === 1 ? 0 : input.size - 1] : [];
    return { kind: "folded", pairs: all([...first, ...folds.map(({ index }) => index)]), dropped: [], visits: folds };
  }

  const visits = visitsTo(input, calls, 0);
  const last = visits?.at(-1);
  const found = last?.isTruthy && visits!.slice(0, -1).every(({ isTruthy }) => !isTruthy) ? last : undefined;
  if (found && input.ids[found.index] === id)
    return { kind: "same", pairs: all([found.index]), dropped: visits!.slice(0, -1).map(({ index }) => index), visits };
  const { text } = output.items[0]!;
  if (visits && (/^(true|false)$/i.test(text) || (found && text === `${found.index}`)))
    return { kind: "tested", pairs: all(visits.map(({ index }) => index)), dropped: [], visits };
  // A primitive may equal an item by chance, as a length or an index often does.
  if (id! > 0 && input.ids.includes(id!)) return { kind: "same", pairs: all([input.ids.indexOf(id!)]), dropped: [] };
}

/** What a step's function returned, in place of an output that could not be seen. */
export function resultsOf(visits: readonly Visit[], size: number): Sequence {
  const ended = visits.findIndex(({ result, threw }) => !result || threw);
  const given = ended < 0 ? visits : visits.slice(0, ended);
  return sequenceOf(
    given.map(({ result }) => result!),
    ended < 0 ? size : ended,
    given.map(({ at }) => at),
  );
}
