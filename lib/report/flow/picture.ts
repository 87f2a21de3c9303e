import type { ChainGroup } from "../chain/types";
import { endText } from "./calls";
import type { Item } from "./events";
import { isPulled, isReordered } from "./gist";
import { type Labeller, labellerFor } from "./labels";
import type { Match, Pair } from "./match";
import { isNothing, type Sequence, visitsTo } from "./sequence";
import { callbackOf, type Stage } from "./stages";
import type { FlowColumn, FlowFrame, FlowLine, FlowPicture, LineKind } from "./types";
import { clipped, counted, mostShown } from "./words";

const longestText = 160;

/** The stages that are worth drawing: the longest stretch in which each takes what the one before it gave. */
function stretchOf(stages: readonly Stage[]): Stage[] {
  const stretches: Stage[][] = [];
  for (const [at, stage] of stages.entries()) {
    const hasLines = Boolean(stage.match?.pairs.length || stage.match?.dropped.length);
    if (stage.input && stage.input === stages[at - 1]?.output && stretches.at(-1)?.at(-1) === stages[at - 1])
      stretches.at(-1)!.push(stage);
    else if (stage.input && hasLines && !stage.input.items.every(isNothing)) stretches.push([stage]);
  }
  return stretches.sort((a, b) => b.length - a.length)[0] ?? [];
}

const doesSomething = ({ match, kind, wentOn }: Stage): boolean =>
  match !== undefined &&
  match.kind !== "joined" &&
  (kind !== "returned" || wentOn === true) &&
  (match.kind !== "same" || match.dropped.length > 0 || isReordered(match));

/** Lays out a chain's items in columns, with the lines that the run proves, and the calls in their order. */
export function drawPicture({ head, rows }: ChainGroup, all: readonly Stage[]): FlowPicture | undefined {
  const stages = stretchOf(all);
  const source = stages[0]?.input;
  if (!source || source.size < 2 || !stages.some(doesSomething)) return;

  const isGiven = stages[0]!.evidence.isArgument && stages[0]!.evidence.before === source;
  const maker = isGiven ? undefined : rows[rows.indexOf(stages[0]!.row) - 1];
  let labeller = labellerFor(source.items.slice(0, mostShown), undefined, stages[0]);
  const code = maker?.code ?? ((!isGiven && head) || "given");
  const first = columnOf(source, labeller, (at) => source.ticks?.[at] ?? 0);
  const columns: FlowColumn[] = [
    {
      ...first,
      link: maker?.id,
      name: maker?.name ?? code,
      code,
      isPulled: source.ticks && true,
      kind: "items",
      lines: [],
    },
  ];
  const frames: FlowFrame[] = [];

  for (const [index, stage] of stages.entries()) {
    const { row, pass, output, kind, match } = stage;
    const previous = columns.at(-1)!;
    const visited = new Map(match?.visits?.map(({ index: from, at }) => [from, at]));
    const sources = new Map(match?.pairs.toReversed().map(({ from, to }) => [to, from]));
    // A lazy step returns before any item has moved.
    const timeOf = (to: number): number => {
      const from = sources.get(to) ?? -1;
      const isEarly = kind === "unseen" || (output.ticks && !visited.has(from));
      const own = isEarly ? output.ticks?.[to] : (visited.get(from) ?? pass.at);
      return Math.max(own ?? pass.at, previous.cells[from]?.at ?? 0);
    };
    for (const from of match?.dropped ?? []) {
      const cell = previous.cells[from];
      if (cell) cell.droppedAt = visited.get(from) ?? Math.max(output.ticks?.at(-1) ?? pass.at, cell.at);
    }
    for (const cell of unreached(previous.cells, stage)) cell.isLeft = true;
    frames.push(...framesOf(stage, columns.length, labeller));
    labeller = labellerFor(output.items.slice(0, mostShown), stage, stages[index + 1], labeller.name);
    const column = columnOf(output, labeller, (to) => (kind === "value" ? Math.max(pass.at, timeOf(to)) : timeOf(to)));
    const size = kind === "unseen" ? undefined : column.size;
    const lines = linesOf(stage, ({ from, to }) => visited.get(from) ?? column.cells[to]?.at ?? timeOf(to));
    columns.push({ ...column, size, link: row.id, name: row.name, code: row.code, kind, lines });
  }
  const calls = stages.reduce((total, stage) => total + (callbackOf(stage)?.count ?? 0), 0);
  const isCut = calls > frames.filter(({ given }) => given.length > 0).length || undefined;
  return { columns, frames: frames.sort((a, b) => a.at - b.at), isCut };
}

/** The cells that a step stopped short of, whichever end it started from. */
function unreached(cells: FlowColumn["cells"], stage: Stage): FlowColumn["cells"] {
  const { input, output, kind, match } = stage;
  if (isPulled(stage)) return cells.slice(output.size);
  if (kind !== "value" || !match?.visits || match.kind === "folded") return [];
  const count = callbackOf(stage)?.count ?? Infinity;
  return match.visits[0]!.index === 0 ? cells.slice(count) : cells.slice(0, Math.max(input!.size - count, 0));
}

function columnOf(
  { items, size }: Sequence,
  { fields, label }: Labeller,
  timeOf: (index: number) => number,
): Pick<FlowColumn, "size" | "fields" | "cells"> {
  const textOf = ({ key, text }: Item): string => clipped(key ? `${key.text}: ${text}` : text, longestText);
  const cells = items
    .slice(0, mostShown)
    .map((item, at) => ({ label: label(item), text: textOf(item), at: timeOf(at) }));
  return { size, fields, cells };
}

function linesOf(stage: Stage, timeOf: (pair: Pair) => number): FlowLine[] {
  const { input, output, match, kind, followsUnseen } = stage;
  if (!match) return [];
  const [inputs, outputs] = [input!, output].map(({ items }) => Math.min(items.length, mostShown)) as [number, number];
  const isMoved = kind === "unseen" || followsUnseen ? () => false : movedIn(match);
  const kindOf = (pair: Pair): LineKind => {
    if (["grouped", "folded", "joined", "tested"].includes(match.kind)) return "folded";
    const [before, after] = [input!.items[pair.from], output.items[pair.to]];
    const isAlike = before && after ? before.id === after.id && before.text === after.text : match.kind === "same";
    return !isAlike ? "changed" : isMoved(pair) ? "moved" : "kept";
  };
  const lines = new Map<string, FlowLine>();
  for (const pair of match.pairs) {
    const [from, to] = [Math.min(pair.from, inputs), Math.min(pair.to, outputs)];
    if (from < inputs || to < outputs)
      lines.set(`${from} ${to}`, {
        from,
        to,
        kind: kindOf(pair),
        at: timeOf(pair),
        isEqual: pair.isEqual || undefined,
      });
  }
  return [...lines.values()];
}

/** An item has moved if its place among those that were kept is another, and not just because others were dropped. */
function movedIn({ pairs }: Match): (pair: Pair) => boolean {
  const ranks = new Map(pairs.toSorted((a, b) => a.from - b.from).map((pair, rank) => [pair, rank]));
  const moved = new Set(pairs.filter((pair, rank) => ranks.get(pair) !== rank));
  return (pair) => moved.has(pair);
}

function framesOf(stage: Stage, column: number, { label }: Labeller): FlowFrame[] {
  const { row, pass, input, output, kind, match } = stage;
  const calls = callbackOf(stage)?.calls ?? [];
  const visits = match?.visits ?? visitsTo(input!, calls, 0);
  const shown = input!.ids.slice(0, mostShown);
  const frames = calls.flatMap((call, at): FlowFrame[] => {
    // A comparator's items are found by identity. Of equal values, none is picked out.
    const places = visits
      ? [visits[at]?.index ?? Infinity]
      : (call.args ?? []).map(({ id }) => (shown.indexOf(id) === shown.lastIndexOf(id) ? shown.indexOf(id) : -1));
    if (visits && places[0]! >= shown.length) return [];
    const args = call.args?.map((item) => (input!.ids.includes(item.id) ? label(item) : clipped(item.text, 24)));
    const text = `${row.name}: ${args?.join(", ")} → ${clipped(endText(call), 60)}`;
    return [{ at: call.at, column, given: places, text }];
  });
  if (output.ticks || kind === "unseen") return frames;
  const result = kind === "value" ? clipped(output.items[0]!.text, 60) : counted(output.size, "item");
  return [...frames, { at: pass.at, column, given: [], text: `${row.name} returns ${result}` }];
}
