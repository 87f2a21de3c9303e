import { limits } from "../../../program/limits";
import type { LinkPlan } from "../../../report/trace";
import { createFlow } from "../../../sandbox/flow/flow";
import { isObject } from "../../../sandbox/watch/reading";
import { createWatcher, type LinkEnding } from "../../../sandbox/watch/watcher";
import type { Reporter } from "../../../sandbox/worker/reporter";
import { asOverhead } from "../overhead";
import { watchPromise } from "../promises";
import { isProxy } from "../proxies";
import { watchTimers } from "../timers";
import { createCallbacks, type StepArgument } from "./callbacks";
import { stampBound, stateHooks } from "./hidden-state";
import { watchBuiltIns } from "./intact";
import { reader } from "./reader";
import { findProperty } from "./reflect";
import { Awaited, mayBeThenable, type Settler } from "./thenables";
import { createWork, isQueued } from "./work";

const { apply } = Reflect;
const { bind } = Function.prototype;
const NativeTypeError = TypeError;
const NativeProxy = Proxy;
/** What an `await` is said to return while its thenable is at work. */
const pending = new Promise(() => {});
/** A property that was plain data this many times is no longer searched for a getter. */
const mostGetterSearches = 20;

export interface Tracer {
  /** Returns the functions that instrumented code calls. */
  start(plan: readonly LinkPlan[]): object;
  finish(): void;
}

interface Link extends LinkPlan {
  passes: number;
  recorded: number;
  plainReads: number;
  wasShown: boolean;
  awaits: number;
}

interface EndLink {
  (ending: LinkEnding, result?: unknown): void;
  /** Only a pass that is recorded has this. */
  settle?(rejected: boolean, value: unknown): void;
}

/**
 * Performs each link on the program's behalf. This is the hot path: past a link's first passes it only counts, and it
 * uses nothing that a program could have replaced.
 */
export function createTracer(reporter: Reporter): Tracer {
  const watcher = createWatcher(reporter, reader);
  const builtInsAreIntact = watchBuiltIns();
  const work = createWork(reporter);
  const flow = createFlow(reporter, reader);
  const callbacks = createCallbacks(safely);
  const stages = new WeakSet<object>();
  const noteStage = stages.add.bind(stages);
  let links: Link[] = [];
  let depth = 0;
  let lastGot: { link?: number; value?: unknown } = {};

  /** Whatever goes wrong while looking, such as a stack that is nearly full, must not reach the program. */
  function safely<T>(look: () => T): T | undefined {
    try {
      return asOverhead(() =>
        builtInsAreIntact() ? look() : watcher.cut("where the program replaced a built-in that the inspector needs"),
      );
    } catch {
      return undefined;
    }
  }

  const isInner = ({ scope }: Link): boolean => scope === "inner" || (scope === "function" && depth > 0);

  function begin(
    id: number,
    receiver: unknown,
    method?: unknown,
    args: unknown[] = [],
    isNested = isInner(links[id]!),
    stepArguments?: StepArgument[],
  ): EndLink | undefined {
    const link = links[id]!;
    const count = ++link.passes;
    link.wasShown = false;
    if (count > limits.passesPerLink) {
      // Now and then, so that a run that is stopped still has a count to show.
      if ((count & (count - 1)) === 0) reporter.send({ kind: "count", link: id, count });
      return callbacks.mute(id, isNested, args);
    }
    const { pass, step, release, leave } =
      safely(() => {
        // A queue's `step.run()` is the work of the link that queued it, even when an `await` has emptied the stack.
        const inner = isNested || (link.scope === "function" && isQueued(method) && !watcher.isLinked(receiver));
        const given = [...args];
        const pass = watcher.begin(id, receiver, given, inner);
        if (!pass) return;
        const step = flow.begin({ link: id, calledAt: pass.calledAt, receiver, args: given, inner });
        const taker = { link: id, inner, pass: step };
        // A pipe's steps have rows of their own.
        const leave = stepArguments
          ? callbacks.handToStep(taker, stepArguments)
          : callbacks.hand(taker, method, given.some((each) => stages.has(each as object)) ? [] : args);
        return { pass, step, leave, release: inner ? undefined : work.own(pass.calledAt, method, given) };
      }) ?? {};
    if (!pass) return;
    link.wasShown = release !== undefined;
    const end: EndLink = (ending, result) => {
      release?.();
      leave!();
      safely(() => {
        pass.end(ending, result);
        link.recorded++;
        step!.end(ending === "returned", result);
        if (ending === "returned" && result !== pending) watchPromise(result, end.settle!);
      });
    };
    end.settle = (rejected, value) => safely(() => pass.settle(rejected, value));
    return end;
  }

  function perform(id: number, self: unknown, method: unknown, args: unknown[], end: EndLink | undefined): unknown {
    depth++;
    try {
      if (typeof method !== "function") throw new NativeTypeError(`${links[id]!.callee} is not a function`);
      callbacks.calledAs = links[id]!.name;
      const result: unknown = apply(method, self, args);
      if (method === bind) stampBound(result, self, args);
      end?.("returned", result);
      return result;
    } catch (error) {
      end?.("threw", error);
      throw error;
    } finally {
      callbacks.calledAs = undefined;
      depth--;
    }
  }

  const call = (id: number, receiver: unknown, method: unknown, args: unknown[]): unknown =>
    perform(id, receiver, method, args, begin(id, receiver, method, args));

  /** A pipe calls its steps itself, so it gets each behind a Proxy that passes everything on. */
  function stage(id: number, step: unknown): unknown {
    const given = callbacks.takeArguments(id) ?? [];
    if (typeof step !== "function" || isProxy(step)) return step;
    const inner = isInner(links[id]!);
    const proxy = new NativeProxy(step, {
      apply: (_, self, args: unknown[]) =>
        perform(id, self, step, args, begin(id, args[0], step, [step], inner, given)),
    });
    if (links[id]!.passes < limits.passesPerLink) noteStage(proxy);
    return proxy;
  }

  /** An `await` calls `then` as a link calls its method, and its result is what that settles with. */
  function runThenable(id: number, inner: boolean, thenable: object, then: unknown, settlers: Settler[]): void {
    const end = begin(id, thenable, then, [], inner);
    if (!end?.settle) return void perform(id, thenable, then, settlers, undefined);
    let report: (() => void) | undefined;
    let hasReturned = false;
    const watch =
      (rejected: boolean, settler: Settler): Settler =>
      (value) => {
        if (!report) {
          report = () => (!rejected && watchPromise(value, end.settle!)) || end.settle!(rejected, value);
          if (hasReturned) report();
        }
        settler(value);
      };
    perform(id, thenable, then, [watch(false, settlers[0]!), watch(true, settlers[1]!)], (ending, result) =>
      end(ending, ending === "returned" ? pending : result),
    );
    hasReturned = true;
    report?.();
  }

  const hooks = {
    call: (id: number, receiver: unknown, method: unknown, ...args: unknown[]) => call(id, receiver, method, args),
    tag: call,
    parts: (...parts: unknown[]) => parts,
    stage,
    stages(id: number, ...steps: unknown[]): unknown[] {
      for (let index = 0; index < steps.length; index++) steps[index] = stage(id, steps[index]);
      return steps;
    },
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
        const property = findProperty(receiver, name);
        // A misspelt name at the end of a chain of getters runs nothing, and that is worth a row.
        const isMissing = !property && lastGot.link === id - 1 && lastGot.value === receiver;
        if (property?.get || isMissing || isProxy(receiver)) {
          lastGot = { link: id, value: call(id, receiver, property?.get ?? (() => receiver[name]), []) };
          return lastGot.value;
        }
        link.plainReads++;
      }
      return receiver[name];
    },
    skip(first: number, last: number): undefined {
      for (let id = first; id <= last; id++) if (!links[id]!.isRead) begin(id, undefined)?.("skipped");
    },
    name(variable: string, isTopLevel: boolean, value: unknown): unknown {
      if (isTopLevel || depth === 0) watcher.name(variable, value, !isTopLevel);
      return value;
    },
    awaits(id: number, value: unknown): unknown {
      if (!mayBeThenable(value)) return value;
      const inner = isInner(links[id]!);
      return new Awaited(value, (then, ...settlers) => runThenable(id, inner, value, then, settlers));
    },
    awaited: Awaited.unwrap,
    awaiting(id: number, value: unknown): unknown {
      if (links[id]!.wasShown) {
        links[id]!.awaits++;
        safely(() => watcher.awaited(id, false, value));
      }
      return value;
    },
    resumed(id: number, value: unknown): unknown {
      if (links[id]!.awaits > 0) {
        links[id]!.awaits--;
        safely(() => watcher.awaited(id, true, value));
      }
      return value;
    },
  };

  return {
    start(plan) {
      links = plan.map((link) => ({ ...link, passes: 0, recorded: 0, plainReads: 0, wasShown: false, awaits: 0 }));
      if (plan.length > 0) watchTimers(work.timers);
      // Each chain leaves through its own `out[id]`, which is how a message that quotes the code can be put right.
      const pass = (value: unknown): unknown => value;
      return { ...hooks, ...stateHooks, ...work.hooks, ...callbacks.hooks, out: plan.map(() => pass) };
    },
    finish() {
      if (links.length > 0) safely(watcher.finish);
      flow.finish();
      for (let link = 0; link < links.length; link++) {
        const { passes, recorded } = links[link]!;
        if (passes > recorded) reporter.send({ kind: "count", link, count: passes });
      }
    },
  };
}
