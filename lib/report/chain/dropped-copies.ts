import type { LinkRecord } from "../trace";
import { eventsOf, groupBy } from "./events";
import { type Remark, type RunFacts, variableBefore } from "./run-facts";

/** Warns of each statement that made a changed copy, kept nothing, and had no other effect. */
export function findDroppedCopies(facts: RunFacts): Remark[] {
  const { types, records } = facts;
  const working = new Set(eventsOf(facts.trace, "work").map(({ calledAt }) => calledAt));

  /** Some libraries wrap what they are called on, so a new object that offers the same step is a copy too. */
  const makesCopy = ({ origin, outcome, link, isNewText }: LinkRecord): boolean =>
    origin === "copy" ||
    isNewText === true ||
    (outcome === "other" && (origin === "new" || origin === "wrapper") && types[link]?.isRepeatable === true);

  function hasNoEffect(record: LinkRecord, made: ReadonlySet<number | undefined>): boolean {
    const { receiver, changes, sideEffects = [], unseen, calledAt } = record;
    const changed = [...(changes.length > 0 ? [receiver] : []), ...sideEffects.map(({ object }) => object)];
    return !unseen && !working.has(calledAt) && changed.every((object) => object && made.has(object));
  }

  function isLost(last: LinkRecord): boolean {
    const run = facts.chainRun(last);
    const made = new Set(run.filter(makesCopy).map(({ result }) => result));
    const isChanged = makesCopy(last)
      ? last.differences?.length !== 0
      : last.outcome === "same" && made.has(last.result) && last.changes.length > 0;
    if (!isChanged || facts.printedBetween(run[0]!.calledAt, last.at)) return false;
    // Other objects are not watched around a call inside a method, so the link that led to it has to vouch for it.
    const outer = last.inner
      ? records.find(({ inner, calledAt, at }) => !inner && calledAt < last.calledAt && last.at < at)
      : last;
    return outer !== undefined && [...run, outer].every((record) => hasNoEffect(record, made));
  }

  // A chain that starts from a call, as an assertion does, has no original that it could have been meant to change.
  const originalOf = (record: LinkRecord): string | undefined => variableBefore(facts, facts.chainRun(record)[0]!);
  const lost = records.filter((record) => types[record.link]?.isDropped && originalOf(record) && isLost(record));
  return [...groupBy(lost, ({ link }) => link).values()].map((passes) => {
    const record = passes[0]!;
    const [first] = facts.chainRun(record);
    const isOriginal = first === record || first!.origin === "copy" || first!.isNewText;
    const original = isOriginal ? `, and \`${originalOf(record)}\` is as it was` : "";
    return { record, text: `Nothing keeps this changed copy${original}.`, isWarning: true };
  });
}
