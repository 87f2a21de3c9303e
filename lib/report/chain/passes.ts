import type { LinkType } from "../analysis";
import { withArticle } from "../article";
import type { Change, FieldState, LinkRecord, SideEffect, Sites } from "../trace";
import { decoratorNote } from "../untyped-decorator";
import { type EventOf, groupBy } from "./events";
import type { Labels } from "./labels";
import type { Overwrite } from "./overwrites";
import type { ShownShare } from "./shares";
import type { Pass } from "./types";

const mostNamed = 2;

export interface PassFacts {
  sites: Sites;
  labels: Labels;
  type?: LinkType;
  shares: ShownShare[];
  overwrite?: Overwrite;
  /** The receiver was returned by an object that still holds it. */
  isHandedOut: boolean;
  settled?: EventOf<"settled">;
}

/** A sentence, and whether it is a warning. */
type Remark = [text: string, isWarning: boolean];

export function describePass(record: LinkRecord, facts: PassFacts): Pass {
  const { calledAt, at, outcome, value, origin } = record;
  const { sites, labels, settled } = facts;
  // Beside another object's label, a change in the receiver has to say whose it is.
  const whose = outcome === "other" && !record.differences ? `${labels.of(record.receiver)}’s ` : "";
  const changes = (record.differences ?? record.changes).map((change) => ({
    path: whose + change.path,
    text: changeText(change),
  }));
  const settledValue = settled?.value ?? labels.of(settled?.object) ?? "";
  const remarks = [
    ...shareRemarks(facts),
    ...effectRemarks(record, facts),
    ...overwriteRemarks(record, facts),
    ...[
      originNote(record, labels),
      decoratorNote(facts.type, record.classes) ?? typeNote(labels.info(record.result), facts.type),
      unseenNote(record, facts),
    ].map((note): Remark => [note ?? "", false]),
  ];
  if (settled) {
    if (settled.changes?.length) remarks.push([`By then ${listChanges(settled.changes)}`, false]);
    for (const { object, changes } of settled.sideEffects?.slice(0, mostNamed) ?? [])
      remarks.push([`By then ${labels.of(object)} changed too: ${listChanges(changes)}`, true]);
  }
  const texts = (isWarning: boolean): string[] =>
    remarks.flatMap(([text, warns]) => (text && warns === isWarning ? text : []));
  const isTold = ({ path, text }: FieldState): boolean =>
    (record.differences ?? record.changes).some((change) => change.path === path && change.after === text);

  return {
    calledAt,
    at,
    outcome,
    badge: origin === "seen" ? "object seen before" : sites.words?.[outcome],
    receiver: labels.of(record.receiver),
    result: labels.of(record.result),
    value,
    // The first field says the most. Beside a change, it is enough.
    summary: record.summary?.slice(0, changes.length > 0 ? 1 : undefined).filter((field) => !isTold(field)),
    changes,
    warnings: texts(true),
    notes: texts(false),
    settled: settled && { at: settled.at, rejected: settled.rejected, value: settledValue },
  };
}

function changeText({ before, after, added = [], removed = [] }: Change): string {
  if (added.length + removed.length > 0) {
    return [...removed.map((entry) => `− ${entry}`), ...added.map((entry) => `+ ${entry}`)].join("  ");
  }
  return `${before ?? "(none)"} → ${after ?? "(none)"}`;
}

function listChanges(changes: readonly Change[]): string {
  const told = changes.slice(0, mostNamed).map((change) => `${change.path} ${changeText(change)}`);
  return [...told, ...(changes.length > mostNamed ? ["and more"] : [])].join("; ");
}

/** "a", "a and b", or "a, b and 3 more". */
function some(items: readonly string[]): string {
  if (items.length <= mostNamed) return items.join(" and ");
  const rest = items.length === mostNamed + 1 ? items[mostNamed] : `${items.length - mostNamed} more`;
  return `${items.slice(0, mostNamed).join(", ")} and ${rest}`;
}

function shareRemarks({ shares, labels }: PassFacts): Remark[] {
  return [...groupBy(shares, ({ object, partner, isWritten }) => `${object} ${partner} ${isWritten}`).values()].map(
    (group) => {
      const { object, partner, isWritten } = group[0]!;
      const things = group.map(
        ({ noun, path, count }) => `the ${noun} ${path}${count > 1 ? ` (and ${count - 1} like it)` : ""}`,
      );
      const sentence = `${labels.of(object)} shares ${some(things)} with ${labels.of(partner)}`;
      return [isWritten ? `${sentence}.` : `${sentence}; no write was seen.`, isWritten];
    },
  );
}

function effectRemarks(
  { receiver, changes, differences, sideEffects = [] }: LinkRecord,
  { labels, isHandedOut }: PassFacts,
): Remark[] {
  const leak: SideEffect[] =
    differences && changes.length > 0 ? [{ object: receiver, relation: "sharing", changes }] : [];
  const effects = [...leak, ...sideEffects].map(({ object, relation, changes: all }) => {
    const detail = listChanges(all);
    // A copy that is no different has put its step where every copy will find it.
    const isBypassed = differences?.length === 0 && relation === "apart" && (!object || labels.isNamed(object));
    // Data that is changed from outside the object that holds it has escaped from that object.
    const hasEscaped = relation === "holder" && isHandedOut && labels.info(receiver)?.isData === true;
    return { label: labels.of(object), detail, isWarning: relation === "sharing" || isBypassed || hasEscaped };
  });
  return [...groupBy(effects, ({ label, detail, isWarning }) => `${!label} ${isWarning} ${detail}`).values()].flatMap(
    (group) => {
      const { label, detail, isWarning } = group[0]!;
      if (!label) return [[`Changed outside the object: ${detail}`, isWarning] satisfies Remark];
      const names = group.map((effect) => effect.label!).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
      return (names.length > mostNamed ? [some(names)] : names).map((name): Remark => [
        `${name} changed too: ${detail}`,
        isWarning,
      ]);
    },
  );
}

function overwriteRemarks({ link, differences }: LinkRecord, { overwrite, sites }: PassFacts): Remark[] {
  if (!overwrite) return [];
  const names = [...new Set(overwrite.lost.map((record) => record.link))].map((id) =>
    id === link ? "an earlier pass of this link" : `${sites.links[id]!.code} on line ${sites.links[id]!.line}`,
  );
  const fate = overwrite.isWasted ? "is lost" : differences ? "is lost in this copy" : "is replaced";
  return [[`Overwrites ${overwrite.path}: what ${some(names)} put there ${fate}.`, overwrite.isWasted]];
}

function originNote({ origin, receiver }: LinkRecord, labels: Labels): string | undefined {
  const holder = labels.of(receiver);
  if (origin === "child") return `A new object, which ${holder} now holds.`;
  if (origin === "held") return `Not a new object: ${holder} already held it.`;
}

function typeNote(object: EventOf<"object"> | undefined, type: LinkType | undefined): string | undefined {
  const [actual, ...bases] = object?.classes ?? [];
  const typed = type?.named;
  if (!typed || !actual || actual === typed.name || object?.isFunction) return;
  // A plain object or a Proxy has no class worth naming.
  const isNarrower = typed.isInterface ? !["Object", "Proxy"].includes(actual) : bases.includes(typed.name);
  return isNarrower ? `Typed ${typed.name}, really ${withArticle(actual)}.` : undefined;
}

function unseenNote(
  { unseen, outcome, changes, differences, summary }: LinkRecord,
  { type }: PassFacts,
): string | undefined {
  const showsNothing = differences ? differences.length === 0 : outcome === "same" && changes.length === 0;
  const reason =
    unseen ?? (showsNothing && type?.fromPackage && !summary ? "a package may keep state in closures" : undefined);
  return reason && `Could not see everything: ${reason}.`;
}
