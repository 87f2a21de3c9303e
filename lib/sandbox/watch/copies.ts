import type { Shared } from "../../report/trace";
import type { Look } from "./look";
import { isSameKind } from "./origin";
import { findHeld } from "./paths";
import { entryPath, fieldPath, listedFields } from "./preview";
import { hasBehaviour, isObject, type Reading } from "./reading";
import type { Scene } from "./scene";

// A shallow copy leaves a mark that needs no record of how it was made: two objects of one kind hold one value at the
// same place, and nothing else gave it to them. So a step, a constructor, a factory and a spread are all found alike.

const nouns: Record<string, string> = { Array: "array", Object: "object" };

export interface Write {
  look: Look;
  written: ReadonlySet<object>;
  /** The object that was written through, and another that changed with it. */
  through: object;
  other: object;
  /** `through` has just been made, so it may have gained entries. */
  isNew?: boolean;
}

/** The same place in both objects. */
interface Place {
  mine: object;
  theirs: object;
  path: string;
  shape: string;
  outer?: Place;
}

/** What was written to, if the two objects share it because one is a copy of the other. */
export function sharedByCopying(scene: Scene, write: Write): Shared | undefined {
  const { look, through, other } = write;
  const original = look.read(other);
  if (!original || look.reach(through).has(other) || look.walk(other).has(through)) return;
  const isAlike = (value: object): boolean => {
    const reading = look.read(value);
    return reading !== undefined && isSameKind(original, reading);
  };
  // The copy of a plain object may be a part of something else, as `{ ...defaults }` is.
  const isPlain = original.kind !== "list" && original.isLiteral;
  const twin = findHeld(look, through, "", isAlike, () => !isPlain)?.value;
  // A list with no name is on its way through a chain, as a view of the other.
  if (!twin || (original.kind === "list" && scene.objects.variablesOf(twin).length === 0)) return;

  let place = findWritten(scene, write, twin);
  if (!place) return;
  while (place.outer && place.outer.mine === place.outer.theirs) place = place.outer;
  if (wasHandedOver(scene, write, place, isAlike)) return;
  const [name = "object"] = look.read(place.mine)!.classes;
  return { noun: nouns[name] ?? name, path: place.path, cause: `${original.classes[0]} ${place.shape}` };
}

/** Goes down both objects side by side, to a value that both hold and that was written to. */
function findWritten({ views }: Scene, { look, written, other, isNew }: Write, twin: object): Place | undefined {
  const isView = views.has(twin) || views.has(other);
  const places = new Map<object, Place>([[twin, { mine: twin, theirs: other, path: "", shape: "" }]]);
  for (const outer of places.values()) {
    const isShared = outer.mine === outer.theirs;
    if (isShared && written.has(outer.mine)) return outer;
    const [ours, others] = [look.read(outer.mine), look.read(outer.theirs)];
    if (!ours || !others) continue;
    const meet = (mine: unknown, theirs: unknown, path: string, shape: string): unknown =>
      isObject(mine) && isObject(theirs) && !places.has(mine) && places.set(mine, { mine, theirs, path, shape, outer });

    for (const [name, mine] of listedFields(ours)) {
      const theirs = others.fields.get(name);
      const isService = mine === theirs && hasBehaviour(look.read(mine));
      if (!isService) meet(mine, theirs, fieldPath(outer.path, name), fieldPath(outer.shape, name));
    }
    if (isView && !isShared) continue;
    counterparts(ours, others, isNew).forEach((theirs, index) => {
      const mine = ours.entries!.values[index];
      if (isObject(mine)) meet(mine, theirs, entryPath(look, outer.path, ours, index), `${outer.shape}[]`);
    });
  }
}

/** For each of our entries, theirs. A list that has only some of the other's is a selection, and has no counterparts. */
function counterparts({ entries: ours }: Reading, { entries: theirs }: Reading, mayHaveGrown = false): unknown[] {
  if (!ours || !theirs) return [];
  if (!ours.keys) return ours.size === theirs.size || (mayHaveGrown && ours.size > theirs.size) ? theirs.values : [];
  const byKey = new Map(theirs.keys?.map((key, index) => [key, theirs.values[index]]));
  return ours.keys.map((key) => byKey.get(key));
}

/** Whether the value has an owner besides the copies: the program, by a variable, or an object of another kind. */
function wasHandedOver({ objects }: Scene, { look, through, other }: Write, place: Place, isAlike: Test): boolean {
  // A closure's variables are the fields of the builder that it makes.
  const isClosure = Boolean(look.read(other)!.methods?.size);
  const isNamed = (value: object): boolean => objects.variablesOf(value).some(({ isLocal }) => !isLocal || !isClosure);
  if (isNamed(place.mine)) return true;

  const onTheWay = new Set([through, place.mine]);
  for (let outer = place.outer; outer; outer = outer.outer) onTheWay.add(outer.mine).add(outer.theirs);
  const isCopy: Test = (value) =>
    onTheWay.has(value) || isAlike(value) || (!!look.read(value) && isSameKind(look.read(through)!, look.read(value)!));
  return objects
    .watched()
    .filter((owner) => look.reach(owner).has(place.mine) && (isNamed(owner) || hasBehaviour(look.read(owner))))
    .some((owner) => findHeld(look, owner, "", (value) => value === place.mine && owner !== value, isCopy));
}

type Test = (value: object) => boolean;
