import type { FieldState } from "../trace";

// What a run tells of the data that moves through its links. A pass of a link goes by the tick of its call.

/** How many items of a collection, and how many calls of a function, are kept in detail for a link's first pass. */
export const mostItems = 60;

/** A value as it was at one moment. */
export interface Item {
  /** The same for one object, and for equal primitives. Negative for a primitive. */
  id: number;
  text: string;
  /** The key that it has in a map or a record. */
  key?: Item;
  /** A record's fields. */
  fields?: FieldState[];
  /** A list's or a set's size, and the ids of its first entries. */
  members?: { size: number; ids: number[] };
}

export interface Collection {
  /** A `record` is a plain object, whose fields are taken as its entries. */
  kind: "list" | "set" | "map" | "record";
  /** Set if it is not the object itself, but the one collection among the object's fields. */
  field?: string;
  size: number;
  /** Of every entry, unless there are too many to read. */
  ids: number[];
  /** The first entries. */
  items: Item[];
}

/** A function that a link was handed. */
export interface Handed {
  /** Which argument it was, or was in. */
  position: number;
  /** Its key or keyword, or else its own name, if it has one. */
  name?: string;
  /** Its calls cannot be seen without replacing it, so nothing is known of them. */
  isUnseen?: boolean;
}

export type FlowEvent =
  /** The program runs as it was written, for this reason. */
  | { kind: "untraced"; reason: string }
  | ({ kind: "callback"; callback: number; calledAt: number } & Handed)
  /** `lacksThis` if the function uses `this` and was given none. `args` is missing if they could not be seen. */
  | { kind: "call"; callback: number; at: number; args?: Item[]; lacksThis?: boolean }
  | { kind: "call-end"; startedAt: number; at: number; threw: boolean; result: Item; isTruthy?: boolean }
  /**
   * How often a function has run so far, and how many of those runs were during its link. It `isShared` if some of
   * the runs may have been for another link.
   */
  | { kind: "calls"; callback: number; count: number; atOnce: number; isShared?: boolean }
  /**
   * What a pass worked on, which is its receiver or else (`isArgument`) its first argument, and what it returned. It
   * `joins` if its result is the text of those entries, one after another.
   */
  | {
      kind: "items";
      calledAt: number;
      before?: Collection;
      isArgument?: boolean;
      after?: Collection;
      result?: Item;
      joins?: boolean;
    };
