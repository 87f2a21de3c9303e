import type { Change, SideEffect, Variable } from "../../report/trace";
import { compare } from "./compare";
import { sharedByCopying } from "./copies";
import type { Look } from "./look";
import { isSameKind } from "./origin";
import { findHeld } from "./paths";
import { hasBehaviour } from "./reading";
import type { Scene } from "./scene";

const mostSideEffects = 12;

/** Two looks, and the link that ran between them, if one did. */
export interface Interval {
  before: Look;
  after: Look;
  at: number;
  receiver?: object;
  result?: object;
  /** The result is a copy of the receiver, so the receiver is one of the others. */
  isCopy?: boolean;
  /** What the link before this one returned. */
  previous?: object;
}

/** Which objects changed besides the one that a link's row is about, and how each is tied to it. */
export function findSideEffects(scene: Scene, interval: Interval): SideEffect[] {
  const { objects, reader } = scene;
  const { before, after, at, receiver, result, isCopy, previous } = interval;
  const written = after.writtenSince(before);
  if (written.size === 0) return [];
  const touches = (values: ReadonlySet<object>): boolean => [...written].some((value) => values.has(value));
  const changesIn = (object: object, stop?: (value: object) => boolean): Change[] =>
    compare({ before, after, isSameCode: reader.isSameCode, stop }, object, object).changes;

  const isNamed = (object: object): boolean => objects.variablesOf(object).length > 0;
  const changed = objects.watched().filter((object) => touches(before.reach(object)));
  const subjects = [result, receiver].filter((subject) => subject !== undefined);
  // In `copy.tags.push(…)` the write goes through `copy`. With no link, it may have gone through any variable.
  const holders = changed
    .filter((object) => (isNamed(object) || (receiver && object === previous)) && object !== receiver)
    .filter((object) => !receiver || after.reach(object).has(receiver));
  const ways = [...new Set([...subjects, ...holders.slice(0, mostSideEffects)])];

  function isNews(other: object): boolean {
    if (other === receiver) return isCopy === true;
    if (!receiver) return true;
    const isPart = after.reach(receiver).has(other);
    // A variable in a builder's closure is that builder's own state.
    if (isPart && objects.isLocal(other)) return false;
    if (!after.reach(other).has(receiver)) return true;
    // A parent changes with its child, and a list of builders with any of them.
    const isGroup = hasBehaviour(after.read(receiver)) && !hasBehaviour(after.read(other));
    return (
      !(isPart || isGroup || scene.children.has(receiver)) || touches(before.walk(other, (part) => part === receiver))
    );
  }

  /** An original that no link has used, such as `presets.base`, is watched only as a part of its holder. */
  function twinIn(holder: object): object[] {
    const kind = after.read(subjects[0]);
    if (!kind || !hasBehaviour(kind) || subjects.includes(holder)) return [];
    const isTwin = (part: object): boolean =>
      !subjects.includes(part) &&
      !!after.read(part) &&
      isSameKind(kind, after.read(part)!) &&
      !after.reach(subjects[0]!).has(part) &&
      touches(before.walk(part, (inner) => subjects.includes(inner)));
    const found = findHeld(after, holder, "", isTwin, (part) => subjects.includes(part));
    return found && !changed.includes(found.value) ? [found.value] : [];
  }

  function effectOn(other: object): SideEffect[] {
    const changes = changesIn(other);
    if (changes.length === 0) return [];
    const variables = namesOf(scene, after, other, subjects);
    const effect = { object: scene.involve(other, before, at), changes, variables };
    for (const through of ways) {
      const isNew = through === result && !before.read(result);
      const shared = sharedByCopying(scene, { look: after, written, through, other, isNew });
      if (shared) return [{ ...effect, shared, through: scene.involve(through, isNew ? after : before, at) }];
    }
    return [effect];
  }

  const rank = (object: object): number => (object === receiver ? 0 : isNamed(object) ? 1 : 2);
  const others = [...new Set([...changed.filter(isNews), ...changed.filter(isNamed).flatMap(twinIn)])];
  others.sort((a, b) => rank(a) - rank(b));
  const effects = others.slice(0, mostSideEffects).flatMap(effectOn);
  const hasOwnEffect = (value: object): boolean => value === receiver || (changed.includes(value) && isNamed(value));
  const outside = reader.outside ? changesIn(reader.outside, hasOwnEffect) : [];
  return outside.length > 0 ? [...effects, { changes: outside, variables: [] }] : effects;
}

/** The variables that name an object, or else the way to it from one, as in `presets.base`. */
function namesOf({ objects }: Scene, look: Look, object: object, subjects: readonly object[]): Variable[] {
  const direct = objects.variablesOf(object);
  if (direct.length > 0) return direct;
  const isSubject = (value: object): boolean => subjects.includes(value);
  for (const holder of objects.watched().filter((each) => look.reach(each).has(object))) {
    const [variable] = objects.variablesOf(holder);
    const found = variable && findHeld(look, holder, variable.name, (value) => value === object, isSubject);
    if (found) return [{ ...variable, name: found.path }];
  }
  return [];
}
