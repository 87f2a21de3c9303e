import { limits } from "../../../program/limits";
import type { Reporter } from "../../../sandbox/worker/reporter";
import type { LinkPlan } from "../../../report/trace";
import { createLinkWatcher, type EndLink } from "./link-watcher";
import { findProperty, isObject, registerPrivateReader } from "./reflect";

const { apply } = Reflect;
const NativeTypeError = TypeError;
/** A property that was plain data this many times is no longer searched for a getter. */
const mostGetterSearches = 20;

export interface Tracer {
  /** Returns the functions that instrumented code calls. */
  start(plan: readonly LinkPlan[]): object;
  finish(): void;
}

/**
 * Performs each link on the program's behalf. This is the hot path: past a link's first passes it only counts, and it
 * uses nothing that a program could have replaced.
 */
export function createTracer(reporter: Reporter): Tracer {
  const watcher = createLinkWatcher(reporter);
  let links: (LinkPlan & { passes: number; plainReads: number; wasShown: boolean; awaits: number })[] = [];
  let depth = 0;

  function begin(id: number, receiver: unknown): EndLink | undefined {
    const link = links[id]!;
    const count = ++link.passes;
    link.wasShown = false;
    if (count > limits.passesPerLink) {
      // Now and then, so that a run that is stopped still has a count to show.
      if ((count & (count - 1)) === 0) reporter.send({ kind: "count", link: id, count });
      return;
    }
    const inner = link.scope === "inner" || (link.scope === "function" && depth > 0);
    const end = watcher.begin(id, receiver, inner);
    link.wasShown = !inner && end !== undefined;
    return end;
  }

  function perform(id: number, receiver: unknown, method: unknown, args: unknown[]): unknown {
    const end = begin(id, receiver);
    depth++;
    try {
      if (typeof method !== "function") throw new NativeTypeError(`${links[id]!.callee} is not a function`);
      const result: unknown = apply(method, receiver, args);
      end?.("returned", result);
      return result;
    } catch (error) {
      end?.("threw", error);
      throw error;
    } finally {
      depth--;
    }
  }

  const hooks = {
    call: (id: number, receiver: unknown, method: unknown, ...args: unknown[]) => perform(id, receiver, method, args),
    tag: perform,
    parts: (...parts: unknown[]) => parts,
    privates: registerPrivateReader,
    /** Looking a method up on nothing throws before `call` is reached, so that case is noted here. */
    on(id: number, receiver: unknown): unknown {
      if (receiver == null) {
        const message = `Cannot read properties of ${receiver} (reading '${links[id]!.name}')`;
        begin(id, receiver)?.("threw", new NativeTypeError(message));
      }
      return receiver;
    },
    read(id: number, receiver: Record<string, unknown>, name: string): unknown {
      const link = links[id]!;
      if (link.plainReads < mostGetterSearches && isObject(receiver)) {
        const getter = findProperty(receiver, name)?.get;
        if (getter) return perform(id, receiver, getter, []);
        link.plainReads++;
      }
      return receiver[name];
    },
    skip(first: number, last: number): undefined {
      for (let id = first; id <= last; id++) if (!links[id]!.isRead) begin(id, undefined)?.("skipped");
    },
    name(variable: string, isTopLevel: boolean, value: unknown): unknown {
      if (isTopLevel || depth === 0) watcher.name(variable, value);
      return value;
    },
    awaiting(id: number, value: unknown): unknown {
      if (links[id]!.wasShown) {
        links[id]!.awaits++;
        watcher.awaited(id, false, value);
      }
      return value;
    },
    resumed(id: number, value: unknown): unknown {
      if (links[id]!.awaits > 0) {
        links[id]!.awaits--;
        watcher.awaited(id, true, value);
      }
      return value;
    },
  };

  return {
    start(plan) {
      links = plan.map((link) => ({ ...link, passes: 0, plainReads: 0, wasShown: false, awaits: 0 }));
      // Each chain leaves through its own `out[id]`, which is how a message that quotes the code can be put right.
      const pass = (value: unknown): unknown => value;
      return { ...hooks, out: plan.map(() => pass) };
    },
    finish() {
      for (let link = 0; link < links.length; link++) {
        const count = links[link]!.passes;
        if (count > limits.passesPerLink) reporter.send({ kind: "count", link, count });
      }
    },
  };
}
