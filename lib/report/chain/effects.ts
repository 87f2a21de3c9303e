import type { LinkRecord, SideEffect } from "../trace";
import { changeText, isAmong, listChanges, listNames } from "./change-text";
import { eventsOf, groupBy } from "./events";
import { type Remark, type RunFacts, variableBefore } from "./run-facts";

/** A change to an object that the program still has, and the row that tells of it. */
export interface Effect extends SideEffect {
  record: LinkRecord;
  name?: string;
  /** It came after the link had returned: while its promise was pending, or by code that is no link. */
  when?: "pending" | "later";
}

/** What the run changed besides each row's own object, in order. An object that nothing can reach is left out. */
export function findEffects(facts: RunFacts): Effect[] {
  const { trace, records, sites } = facts;
  const own = records.filter(({ inner }) => !inner);
  const byCall = new Map(own.map((record) => [record.calledAt, record]));
  const byReceiver = groupBy(own, ({ receiver }) => receiver);

  function nameOf({ object, variables, record, when }: Effect): string | undefined {
    const isAtTop = sites.chains[sites.links[record.link]!.chain]!.scope === "top";
    const isKept = ({ name, isLocal }: SideEffect["variables"][number]): boolean =>
      when === "later" || !((isLocal && isAtTop) || facts.isAssignedTo(record, name));
    // A parameter is no variable that is watched, but a later link shows that the program had it.
    const laterUses = (byReceiver.get(object) ?? []).filter(({ calledAt }) => calledAt > record.at);
    return variables.find(isKept)?.name ?? laterUses.map((use) => variableBefore(facts, use)).find(Boolean);
  }

  /** In `cart.items.push(…)`, it is no news that `cart` changed. */
  function isWrittenThrough({ record, name, when }: Effect): boolean {
    const place = when === "later" ? undefined : variableBefore(facts, record);
    return place !== undefined && name !== undefined && isPartOf(place, name);
  }

  /** The row that made one of the two, or else the latest that used one. */
  function rowFor({ object, through }: SideEffect, at: number): LinkRecord | undefined {
    const earlier = own.filter((record) => record.at < at);
    const isOne = (id: number | undefined): boolean => id === object || id === through;
    return (
      earlier.findLast(({ result, origin }) => origin === "copy" && isOne(result)) ??
      earlier.findLast(({ receiver, result }) => isOne(receiver) || isOne(result))
    );
  }

  const placed = [
    ...own.flatMap((record) => (record.sideEffects ?? []).map((effect) => ({ ...effect, record, at: record.at }))),
    ...eventsOf(trace, "settled").flatMap(({ sideEffects = [], calledAt, at }) =>
      sideEffects.map((effect) => ({ ...effect, record: byCall.get(calledAt), at, when: "pending" as const })),
    ),
    ...eventsOf(trace, "written").flatMap(({ sideEffects, at }) =>
      sideEffects.map((effect) => ({ ...effect, record: rowFor(effect, at), at, when: "later" as const })),
    ),
  ];
  return placed
    .sort((a, b) => a.at - b.at)
    .flatMap(({ record, ...effect }): Effect[] => (record ? [{ ...effect, record }] : []))
    .map((effect) => ({ ...effect, name: effect.object ? nameOf(effect) : undefined }))
    .filter((effect) => !effect.object || (effect.name && !isWrittenThrough(effect)));
}

/** Says each cause once: a warning where a copy and its original changed together, and otherwise a note. */
export function effectRemarks(effects: readonly Effect[], facts: RunFacts): Remark[] {
  const told = new Set<unknown>();
  const remarks: Remark[] = [];

  function tell(group: readonly Effect[], reason?: string): void {
    const { record, changes } = group[0]!;
    const text = `${subjectOf(group)}: ${listChanges(changes)}${reason ? `. ${reason}` : ""}`;
    remarks.push({ record, text, isWarning: reason !== undefined });
  }

  for (const all of groupBy(effects, ({ record }) => record).values()) {
    for (const effect of all.filter(({ object }) => !object)) {
      const changes = effect.changes.filter(({ path }) => !told.has(path));
      if (changes.length > 0) tell([{ ...effect, changes }]);
      for (const { path } of changes) told.add(path);
    }
    // One write shows as the same change in each object that it reached.
    const inObjects = all.filter((effect) => effect.object);
    for (const group of groupBy(inObjects, ({ when, changes }) => `${when} ${changeText(changes[0]!)}`).values()) {
      const faulty = group.filter((effect) => faultOf(effect, facts));
      const faults = faulty.map((effect) => faultOf(effect, facts)!);
      const causes = faults.length > 0 ? faults.map(({ cause }) => cause) : group.map(({ object }) => object);
      const noted = group.filter((effect) => effect.when !== "later" && !isListed(effect));
      const shown = faults.length > 0 ? faulty : noted;
      if (shown.length > 0 && !causes.some((cause) => told.has(cause))) tell(shown, faults[0]?.reason);
      for (const cause of [...causes, ...group.map(({ object }) => object)]) told.add(cause);
    }
  }
  return remarks;
}

function subjectOf(group: readonly Effect[]): string {
  const { object, when } = group[0]!;
  if (!object) return "Changed outside the object";
  const all = [...new Set(group.map(({ name }) => name!))];
  const outermost = all.filter((name) => !all.some((outer) => isPartOf(name, outer)));
  const names = listNames(outermost.map((name) => `\`${name}\``));
  return when === "later" ? `Later, one write changed ${names}` : `${when ? "By then " : ""}${names} changed too`;
}

function isPartOf(name: string, outer: string): boolean {
  return name.startsWith(`${outer}.`) || name.startsWith(`${outer}[`);
}

/** A copy's row lists its receiver's changes as facts, unless they are the very ones that it lists for the copy. */
function isListed({ object, changes, record }: Effect): boolean {
  return object === record.receiver && !changes.some((change) => isAmong(change, record.differences ?? []));
}

/** Why an effect is very likely a bug, if it is. Effects with one cause have one cure. */
function faultOf(
  effect: Effect,
  { types, sites, missedCopies }: RunFacts,
): { cause: string; reason: string } | undefined {
  const { record, object, shared } = effect;
  if (shared) {
    const isInsideLibrary = types[record.link]?.fromPackage && /(^|\.)[_#~]/.test(shared.path);
    const reason = `A copy and its original share the ${shared.noun} ${shared.path}.`;
    return isInsideLibrary || isCacheFill(effect) ? undefined : { cause: shared.cause, reason };
  }
  const step = missedCopies.find(({ receiver, at }) => receiver === object && record.calledAt < at && at <= record.at);
  const cause = step && `${sites.links[step.link]!.name}()`;
  return cause ? { cause, reason: `\`${cause}\` returns a copy, but changed the original.` } : undefined;
}

/** The link answered a question, and only added to what is shared, as it would to a cache. */
function isCacheFill({ record, through, when, changes }: Effect): boolean {
  const isAnswer = record.outcome === "value" && !["undefined", "None"].includes(record.value!);
  const onlyAdds = changes.every(({ before, removed }) => before === undefined && !removed?.length);
  return !when && through === record.receiver && isAnswer && onlyAdds;
}
