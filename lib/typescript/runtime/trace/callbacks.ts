import type { Handed } from "../../../report/flow/events";
import type { Callback, FlowPass, OpenCall } from "../../../sandbox/flow/flow";
import { isObject } from "../../../sandbox/watch/reading";
import { isProxy } from "../proxies";
import { calledArguments } from "./callers";
import { closureOf } from "./hidden-state";
import { audience, type Ear, type Listener, type Safely, tell } from "./listeners";
import { functionName, ownValue, sourceOf } from "./reflect";
import { type Frame, membersOf } from "./work";

const { apply } = Reflect;
const { slice } = Array.prototype;
const NativeProxy = Proxy;
const mostArguments = 20;
/** How many of the functions made at one place are spied on. Later ones could only go to passes that are not recorded. */
const mostSpies = 20;
const none = Object.freeze([]);

/** A function of the program's that reports its calls. */
type Heard = Ear & { isHeard?: boolean };

/** A function that was an argument of the call that made a pipe's step, as in `filter(isPaid)`. */
export interface StepArgument {
  fn: unknown;
  position: number;
  /** If that call was a link, its listener. */
  twin?: Listener;
}

export interface Callbacks {
  /** Listens for the calls of the functions among `args`, some of which it may replace. Returns what ends the link's call. */
  hand(link: number, pass: FlowPass, method: unknown, args: unknown[]): () => void;
  handToStep(link: number, pass: FlowPass, args: readonly StepArgument[]): () => void;
  /** For a pass that is not recorded: keeps the calls that it makes from being put down to another. */
  mute(args: readonly unknown[]): (() => void) | undefined;
  /** What the `hands` hook has noted for a step since it was last asked. */
  takeArguments(link: number): StepArgument[];
  /** The name of the method that the program is about to call. */
  calledAs: string | undefined;
  hooks: object;
}

/** Finds out when the functions that links are handed run, and with what. */
export function createCallbacks(safely: Safely): Callbacks {
  const members: (Ear | undefined)[] = [];
  const spies: (number | undefined)[] = [];
  const noted: ({ fn: unknown; position: number; last?: Listener }[] | undefined)[] = [];
  const listenersOf = (fn: unknown): Listener[] | undefined => (closureOf(fn) as Heard | undefined)?.listeners;

  function earOf(fn: object): Ear | undefined {
    const closure: (object & Heard) | undefined = closureOf(fn);
    if (closure?.isHeard) return closure;
    // A method cannot refer to itself, so it is known by the number in its first statement.
    const key = functionName(fn);
    const [, site, name] = /\.member\((\d+), "([^"]+)"\)/.exec(sourceOf(fn)) ?? [];
    return name === key ? (members[Number(site)] ??= { key }) : undefined;
  }

  /** Only the arguments that a function declares are worth showing. */
  function describer(fn: object, self: unknown): Parameters<typeof tell>[3] {
    return (callback, args) => {
      const declared = Math.max(Number(ownValue(fn, "length")) || 0, 1);
      return callback.enter(args && apply(slice, args, [0, declared]), self === undefined && usesThis(fn));
    };
  }

  function hear(ear: Ear, self: unknown, args: ArrayLike<unknown> | undefined): OpenCall[] | undefined {
    const { calledAs } = callbacks;
    callbacks.calledAs = undefined;
    if (ear.skipsNext) return void (ear.skipsNext = false);
    const found = audience(ear, self, calledAs);
    let open: OpenCall[] | undefined;
    for (let index = 0; index < found.length; index++)
      open = tell(found[index]!, safely, args, describer(found[index]!.fn, self), open);
    return open;
  }

  function close(open: OpenCall[] | undefined, threw: boolean, value: unknown): void {
    if (open) safely(() => open.forEach((call) => call.end(threw, value, !threw && Boolean(value))));
  }

  /** Makes a call that has been counted already, so the function's own report of it is skipped. */
  function relay(fn: object, ear: Ear | undefined, self: unknown, args: unknown[], open?: OpenCall[]): unknown {
    if (ear?.listeners) ear.skipsNext = true;
    try {
      const result: unknown = apply(fn as () => unknown, self, args);
      close(open, false, result);
      return result;
    } catch (error) {
      if (ear) ear.skipsNext = false;
      close(open, true, error);
      throw error;
    }
  }

  function wrap(fn: object, callback: Callback): unknown {
    const listener = { callbacks: [callback], heard: 0 };
    const ear = earOf(unbind(fn).target);
    return function (this: unknown, ...args: unknown[]) {
      return relay(fn, ear, this, args, tell(listener, safely, args, describer(fn, this)));
    };
  }

  function listen(link: number, pass: FlowPass, value: unknown, handed: Handed, twin?: Listener): Entered | undefined {
    if (typeof value !== "function") return;
    const { target: fn, self } = unbind(value);
    const ear = isProxy(fn) ? undefined : earOf(fn);
    const isMember = handed.name !== undefined;
    const name = handed.name ?? (functionName(fn) || undefined);
    if (!ear) {
      if (!isMember && !sourceOf(fn).startsWith("class")) pass.handed({ ...handed, name, isUnseen: true });
      return;
    }
    const others = (ear.listeners ?? []).filter((old) => old.link !== link || old.fn !== fn || old.self !== self);
    const listener = twin ?? { link, fn, self, isMember, callbacks: [], heard: 0 };
    listener.callbacks.push(pass.handed({ ...handed, name }));
    if (!twin) ear.listeners = [...others, listener];
    return enter(ear, listener);
  }

  const hooks = {
    /** Marks the function of a task as one that reports its calls. */
    heard(task: Heard | undefined, fn?: unknown): unknown {
      if (task) task.isHeard = true;
      return fn;
    },
    /**
     * An arrow that destructures has no way to name its arguments. It is put behind a Proxy as it is made, so the
     * program never holds anything else to compare it with.
     */
    spied(task: Heard, site: number, fn: () => unknown): unknown {
      task.isHeard = true;
      if ((spies[site] = (spies[site] ?? 0) + 1) > mostSpies) return fn;
      return new NativeProxy(fn, {
        apply: (_, self, args) =>
          task.listeners && !task.skipsNext
            ? relay(fn, task, self, args, hear(task, self, args))
            : apply(fn, self, args),
        get: (_, key) => (key === "toString" ? fn.toString.bind(fn) : fn[key as keyof typeof fn]),
      });
    },
    member: (site: number) => members[site],
    called(ear: Ear, frame: Frame | undefined, self: unknown, args?: unknown[], rest: readonly unknown[] = none) {
      for (let index = 0; args && index < rest.length; index++) args[args.length] = rest[index];
      const open = hear(ear, self, args);
      return open ? { ...frame, report: (threw: boolean, value: unknown) => close(open, threw, value) } : frame;
    },
    /** The program calls a function by its name, which is no link's doing. */
    direct(fn: unknown, value: unknown): unknown {
      if (listenersOf(fn)) (closureOf(fn) as Heard).skipsNext = true;
      return value;
    },
    hands(link: number, position: number, fn: unknown): unknown {
      if (typeof fn !== "function") return fn;
      const all = (noted[link] ??= []);
      const listeners = listenersOf(fn);
      all[all.length] = { fn, position, last: listeners?.[listeners.length - 1] };
      return fn;
    },
  };

  const callbacks: Callbacks = {
    hooks,
    calledAs: undefined,
    hand(link, pass, method, args) {
      const called = calledArguments(method);
      for (const position of called ?? []) {
        const fn = args[position];
        if (typeof fn === "function")
          args[position] = wrap(fn, pass.handed({ position, name: functionName(unbind(fn).target) || undefined }));
      }
      const given = called ? [] : args.slice(0, mostArguments);
      return leaving(
        given.flatMap((value, position) =>
          typeof value === "function"
            ? listen(link, pass, value, { position })
            : membersOf(value).map(([name, member]) => listen(link, pass, member, { position, name })),
        ),
      );
    },
    handToStep: (link, pass, args) =>
      leaving(args.map(({ fn, position, twin }) => listen(link, pass, fn, { position }, twin))),
    mute(args) {
      let entered: Entered[] | undefined;
      for (let index = 0; index < args.length; index++) {
        const fn = args[index] as object;
        if (listenersOf(fn))
          (entered ??= [])[entered.length] = enter(closureOf(fn) as Heard, { link: -1, fn, callbacks: [], heard: 0 });
      }
      return entered && leaving(entered);
    },
    takeArguments(link) {
      const all = noted[link] ?? [];
      const taken: StepArgument[] = [];
      noted[link] = undefined;
      for (let index = 0; index < all.length; index++) {
        const { fn, position, last } = all[index]!;
        const listeners = listenersOf(fn);
        const newest = listeners?.[listeners.length - 1];
        taken[index] = { fn, position, twin: newest === last ? undefined : newest };
      }
      return taken;
    },
  };
  return callbacks;
}

interface Entered {
  ear: Ear;
  outer: Listener | undefined;
}

function enter(ear: Ear, listener: Listener): Entered {
  const outer = ear.inCall;
  ear.inCall = listener;
  return { ear, outer };
}

function leaving(entered: readonly (Entered | undefined)[]): () => void {
  return () => {
    for (let index = entered.length - 1; index >= 0; index--) {
      const each = entered[index];
      if (each) each.ear.inCall = each.outer;
    }
  };
}

function unbind(fn: object): { target: object; self?: unknown } {
  const closure = closureOf(fn);
  const target = closure?.names.startsWith("!target,(bound") ? closure.read(0) : undefined;
  return isObject(target) ? { target, self: closure!.read(1) } : { target: fn };
}

function usesThis(fn: object): boolean {
  const source = sourceOf(fn);
  return !/^(async\s*)?(\(|[\w$]+\s*=>)/.test(source) && /\bthis\s*[.[)]/.test(source);
}
