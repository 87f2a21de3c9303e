import type { LinkType } from "../analysis";
import { withArticle } from "../article";
import type { FieldState, LinkRecord, Sites } from "../trace";
import { decoratorNote } from "../untyped-decorator";
import { changeText, isAmong, listChanges } from "./change-text";
import type { EventOf } from "./events";
import type { Labels } from "./labels";
import type { Remark } from "./run-facts";
import type { Pass } from "./types";

export interface PassFacts {
  sites: Sites;
  labels: Labels;
  type?: LinkType;
  remarks: readonly Remark[];
  settled?: EventOf<"settled">;
  /** The passes before it in its chain. */
  earlier: readonly LinkRecord[];
  /** What the code calls the receiver, if it has a name there. */
  receiverName?: string;
  /** The program still has the receiver of this copy, and no remark tells how that changed. */
  isReceiverUntold: boolean;
}

export function describePass(record: LinkRecord, facts: PassFacts): Pass {
  const { calledAt, at, outcome, value, origin, differences = [] } = record;
  const { sites, labels, settled, remarks } = facts;
  // Beside another object's label, a change in the receiver has to say whose it is.
  const whose = outcome === "other" ? `${facts.receiverName ?? labels.of(record.receiver)}’s ` : "";
  const inReceiver = record.changes.filter((change) => facts.isReceiverUntold || !isAmong(change, differences));
  const changes = [...differences, ...inReceiver.map((change) => ({ ...change, path: whose + change.path }))].map(
    (change) => ({ path: change.path, text: changeText(change) }),
  );
  const settledValue = settled?.value ?? labels.of(settled?.object) ?? "";
  const texts = (isWarning: boolean): string[] =>
    remarks.filter((remark) => remark.isWarning === isWarning).map(({ text }) => text);
  const notes = [
    ...texts(false),
    originNote(record, labels),
    decoratorNote(facts.type, record.classes) ?? typeNote(labels.info(record.result), facts.type),
    unseenNote(record, facts),
    settled?.changes?.length ? `By then ${listChanges(settled.changes)}` : undefined,
  ];
  const isTold = ({ path, text }: FieldState): boolean =>
    (record.differences ?? record.changes).some((change) => change.path === path && change.after === text);
  const isRepeated = ({ path, text }: FieldState): boolean =>
    facts.earlier.at(-1)?.summary?.some((field) => field.path === path && field.text === text) ?? false;
  // The first field says the most. Beside a change, it is enough, and is left out if the row above has it too.
  const summary =
    changes.length > 0 ? record.summary?.slice(0, 1).filter((field) => !isRepeated(field)) : record.summary;

  return {
    calledAt,
    at,
    outcome,
    badge: origin === "seen" ? "object seen before" : sites.words?.[outcome],
    receiver: labels.of(record.receiver),
    result: labels.of(record.result),
    value,
    summary: summary?.filter((field) => !isTold(field)),
    changes,
    warnings: texts(true),
    notes: notes.filter((note) => note !== undefined),
    settled: settled && { at: settled.at, rejected: settled.rejected, value: settledValue },
  };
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
  { type, earlier }: PassFacts,
): string | undefined {
  // A row that shows no change always says so, since it would otherwise mean that there was none.
  if ((differences ?? changes).length > 0 && earlier.some((other) => other.unseen === unseen)) return;
  const showsNothing = differences ? differences.length === 0 : outcome === "same" && changes.length === 0;
  const reason =
    unseen ?? (showsNothing && type?.fromPackage && !summary ? "a package may keep state in closures" : undefined);
  return reason && `Could not see everything: ${reason}.`;
}
