import type { Callback, OpenCall } from "../../../sandbox/flow/flow";
import { isObject } from "../../../sandbox/watch/reading";
import { findProperty } from "./reflect";

// Any method but a built-in may compare the functions that it is given, as `off` does, so it gets the real ones. The
// program's functions report their own calls instead, and this puts each call down to a link. It is on the hot path.

/** Looks at the program's values without letting anything reach the program. */
export type Safely = <T>(look: () => T) => T | undefined;

/** One pass of a link, listening for the calls of a function that it was handed. */
export interface Listener {
  link: number;
  fn: object;
  /** A pipe's step, and the link that made the step, count the same calls. */
  callbacks: Callback[];
  heard: number;
  /** What the function was bound to. */
  self?: unknown;
  /** It was handed over inside its object, so calls through that object are the ones to count. */
  isMember?: boolean;
}

/** Where the calls of one function arrive. All instances of a method have the same one. */
export interface Ear {
  /** The name of a method. */
  key?: string;
  /** The latest pass of each link that was handed it. */
  listeners?: Listener[];
  /** The innermost of those that is still in its call. A pass that is not recorded has no callbacks. */
  inCall?: Listener;
  /** Its next call is known to come from somewhere else. */
  skipsNext?: boolean;
}

/** Counts a call for a listener, and records it if it is one of the first. */
export function tell(
  listener: Pick<Listener, "callbacks" | "heard">,
  safely: Safely,
  args: ArrayLike<unknown> | undefined,
  describe: (callback: Callback, args: ArrayLike<unknown> | undefined) => OpenCall,
  open?: OpenCall[],
): OpenCall[] | undefined {
  const { callbacks } = listener;
  for (let index = 0; index < callbacks.length; index++) {
    const callback = callbacks[index]!;
    const call = listener.heard < callback.room ? safely(() => describe(callback, args)) : undefined;
    if (call) (open ??= [])[open.length] = call;
    else callback.ran(1);
  }
  listener.heard++;
  return open;
}

/** The listeners that a call is for. `calledAs` names the method that the program has just called. */
export function audience({ inCall, listeners = [], key }: Ear, self: unknown, calledAs?: string): Listener[] {
  if (inCall && isFor(inCall, key, self, calledAs)) return [inCall];
  const found: Listener[] = [];
  for (let index = 0; index < listeners.length; index++)
    if (isFor(listeners[index]!, key, self, calledAs)) found[found.length] = listeners[index]!;
  for (let index = 0; found.length > 1 && index < found.length; index++) {
    const { callbacks } = found[index]!;
    for (let each = 0; each < callbacks.length; each++) callbacks[each]!.share();
  }
  return found;
}

function isFor(listener: Listener, key: string | undefined, self: unknown, calledAs?: string): boolean {
  if (key === undefined) return true;
  if (calledAs === key && !listener.isMember) return false;
  if (listener.self !== undefined) return listener.self === self;
  const own: unknown = isObject(self) ? findProperty(self, key)?.value : undefined;
  return typeof own !== "function" || own === listener.fn;
}
