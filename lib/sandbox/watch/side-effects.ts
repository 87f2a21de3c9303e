import type { Change, SideEffect } from "../../report/trace";
import { compare } from "./compare";
import type { Look } from "./look";
import { isData } from "./reading";
import type { Scene } from "./scene";
import { holdEachOther } from "./sharing";

const mostSideEffects = 30;

export interface LinkLooks {
  before: Look;
  after: Look;
  receiver?: object;
  result?: object;
  /** What changed in the receiver. */
  changes: readonly Change[];
}

export type Affected = Omit<SideEffect, "object"> & { object: object };

/** Which of the watched objects a link changed besides its receiver, and how each is tied to the link. */
export function findAffected(scene: Scene, link: LinkLooks, watched: readonly object[]): Affected[] {
  const { before, after, receiver, result } = link;
  const written = [...after.writtenSince(before)];
  if (written.length === 0) return [];
  const changesIn = (object: object, stop: (value: object) => boolean): Change[] =>
    compare({ before, after, isSameCode: scene.reader.isSameCode, stop }, object, object).changes;
  const subjects = [receiver, result].filter((subject) => subject !== undefined);
  const hasBehaviour = (object: object): boolean => {
    const reading = after.read(object);
    return reading !== undefined && !isData(reading);
  };
  const speakers = new Set(watched.filter(hasBehaviour));

  function affected(object: object): Affected | undefined {
    if (object === receiver || !written.some((value) => before.reach(object).has(value))) return;
    // A variable in a builder's closure is that builder's own state.
    if (receiver && scene.objects.isLocal(object) && after.reach(receiver).has(object)) return;
    // An object that is watched itself reports its own changes, unless it is the very thing that is shared.
    const stop = (value: object): boolean =>
      value === receiver ||
      (speakers.has(value) &&
        value !== object &&
        (object === scene.reader.outside ||
          holdEachOther(after, value, object) ||
          !subjects.some((subject) => after.reach(subject).has(value))));
    const changes = changesIn(object, stop);
    if (changes.length > 0)
      return { object, relation: sharesTheWrite(object, stop, changes) ? "sharing" : "apart", changes };

    if (!receiver || !after.reach(object).has(receiver) || holdEachOther(after, receiver, object)) return;
    const isShared = scene.sharing.isSharedBy(receiver, object);
    if (!isShared && (scene.children.has(receiver) || !speakers.has(object))) return;
    const through = changesIn(object, (value) => value !== receiver && stop(value));
    return through.length > 0 ? { object, relation: isShared ? "sharing" : "holder", changes: through } : undefined;
  }

  function sharesTheWrite(object: object, stop: (value: object) => boolean, changes: readonly Change[]): boolean {
    const theirs = before.walk(object, stop);
    const isMine = (subject: object): boolean => {
      const mine = after.walk(subject, (value) => value === object);
      return written.some((value) => theirs.has(value) && mine.has(value));
    };
    // A closure's variable, or an inherited field, is no object of its own: it shows as the same change in both.
    const isEchoed = ({ path, before: from, after: to }: Change): boolean =>
      to !== undefined && link.changes.some((own) => own.path === path && own.before === from && own.after === to);
    return subjects.some((subject) => subject !== object && isMine(subject)) || changes.some(isEchoed);
  }

  return watched.flatMap((object) => affected(object) ?? []).slice(0, mostSideEffects);
}
