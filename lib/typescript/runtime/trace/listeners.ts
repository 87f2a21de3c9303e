import type { Callback } from "../../../sandbox/flow/flow";
import { isObject } from "../../../sandbox/watch/reading";
import { findProperty } from "./reflect";

// Any method but a built-in may compare the functions that it is given, as `off` does, so it gets the real ones. The
// program's functions report their own calls instead, and this puts each call down to a link. It is on the hot path.

/** One pass of a link, listening for the calls of a function that it was handed. */
export interface Listener {
  link: number;
  fn: object;
  /** A pipe's step, and the link that made the step, count the same calls. A pass that is not recorded has none. */
  callbacks: Callback[];
  /** What the function was bound to. */
  self?: unknown;
  /** It was handed over inside its object, so calls through that object are the ones to count. */
  isMember?: boolean;
}

/** Links that compete for a function's calls. */
export interface Tier {
  /** The latest pass of each. */
  listeners: Listener[];
  /** The innermost pass that is still in its call. */
  inCall?: Listener;
  /** The next call is known to be for none of them. */
  skipsNext?: boolean;
}

/** Where the calls of one function arrive. All instances of a method have the same one. */
export interface Ear {
  /** The name of a method. */
  key?: string;
  /**
   * The reader's own links, and those that the function is handed down to inside their methods. One call counts for
   * both: for `.where(test)`, and for the `rows.filter(test)` that does its work.
   */
  tiers?: [own: Tier, inner: Tier];
}

export function tierOf(ear: Ear, link: number, isInner: boolean): Tier {
  const [own, inner] = (ear.tiers ??= [{ listeners: [] }, { listeners: [] }]);
  return isInner || (own.inCall && own.inCall.link !== link) ? inner : own;
}

/** Keeps the next call from a tier, and from the one inside it. */
export function skipNext({ tiers }: Ear, tier = tiers?.[0], skips = true): void {
  if (!tiers) return;
  tiers[1].skipsNext = skips;
  if (tier === tiers[0]) tier.skipsNext = skips;
}

/** Makes a pass the one in its call, until the function that this returns is called. */
export function enter(tier: Tier, listener: Listener): () => void {
  const outer = tier.inCall;
  tier.inCall = listener;
  return () => void (tier.inCall = outer);
}

/** The listeners that a call is for. `calledAs` names the method that the program has just called. */
export function audience({ tiers, key }: Ear, self: unknown, calledAs: string | undefined): Listener[] {
  const found: Listener[] = [];
  for (let level = 0; level < tiers!.length; level++) {
    const tier = tiers![level]!;
    const { inCall, listeners, skipsNext } = tier;
    const first = found.length;
    tier.skipsNext = false;
    if (skipsNext) continue;
    if (inCall && isFor(inCall, key, self, calledAs)) found[first] = inCall;
    else
      for (let index = 0; index < listeners.length; index++)
        if (isFor(listeners[index]!, key, self, calledAs)) found[found.length] = listeners[index]!;
    for (let index = first; found.length > first + 1 && index < found.length; index++) {
      const { callbacks } = found[index]!;
      for (let each = 0; each < callbacks.length; each++) callbacks[each]!.share();
    }
  }
  return found;
}

function isFor(listener: Listener, key: string | undefined, self: unknown, calledAs: string | undefined): boolean {
  if (key === undefined) return true;
  if (calledAs === key && !listener.isMember) return false;
  if (listener.self !== undefined) return listener.self === self;
  const own: unknown = isObject(self) ? findProperty(self, key)?.value : undefined;
  return typeof own !== "function" || own === listener.fn;
}
