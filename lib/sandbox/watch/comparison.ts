import type { Change } from "../../report/trace";
import type { Source } from "./preview";
import type { Reader } from "./reading";

export interface Sides {
  before: Source;
  after: Source;
  isSameCode: Reader["isSameCode"];
  /** Objects that are not looked into. */
  stop?(object: object): boolean;
  /** Whether the object that is being compared still holds this one, at any place. */
  isStillHeld?(object: object): boolean;
}

/** A place in the object that is being compared. */
export interface Place {
  path: string;
  /** What stood here before is still held elsewhere. */
  isKept?: boolean;
}

/** What the comparison of two containers needs from the comparison that it is part of. */
export interface Comparison extends Sides {
  /** It only has to find whether there is a change, and not the best way to tell it. */
  isQuick: boolean;
  values(place: Place, old: unknown, now: unknown): void;
  report(place: Place, change: Omit<Change, "path">): void;
  areAlike(old: unknown, now: unknown): boolean;
}
