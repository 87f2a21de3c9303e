import type { Handed } from "../../../report/flow/events";
import type { FlowPass, OpenCall } from "../../../sandbox/flow/flow";
import { isObject } from "../../../sandbox/watch/reading";
import { isProxy } from "../proxies";
import { calledArguments } from "./callers";
import { createCalls, type Safely } from "./calls";
import { closureOf } from "./hidden-state";
import { audience, type Ear, enter, type Listener, skipNext, type Tier, tierOf } from "./listeners";
import { functionName, sourceOf } from "./reflect";
import { type Frame, membersOf } from "./work";

const { apply } = Reflect;
const NativeProxy = Proxy;
const mostArguments = 20;
/** How many of the functions made at one place are spied on. Later ones mostly go to passes that are not recorded. */
const mostSpies = 20;

/** The closure of one of the program's functions. If that function reports its calls, it is also its ear. */
type Task = Ear & { isHeard?: boolean };
type Leave = () => void;

/** One recorded pass of a link. */
export interface Taker {
  link: number;
  inner: boolean;
  pass: FlowPass;
}

/** A function that was an argument of the call that made a pipe's step, as in `filter(isPaid)`. */
export interface StepArgument {
  fn: unknown;
  position: number;
  /** If that call was a link, its listener. */
  twin?: Listener;
}

export interface Callbacks {
  /** Listens for the calls of the functions among `args`, and may replace some. Returns what ends the link's call. */
  hand(taker: Taker, method: unknown, args: unknown[]): Leave;
  handToStep(taker: Taker, args: readonly StepArgument[]): Leave;
  /** For a pass that is not recorded: keeps the calls that it makes from being put down to another. */
  mute(link: number, inner: boolean, args: readonly unknown[]): Leave | undefined;
  /** What the `hands` hook has noted for a step since it was last asked. */
  takeArguments(link: number): StepArgument[] | undefined;
  /** The name of the method that the program is about to call. */
  calledAs: string | undefined;
  hooks: object;
}

const taskOf = (fn: unknown): Task | undefined => closureOf(fn) as Task | undefined;

/** Finds out when the functions that links are handed run, and with what. */
export function createCallbacks(safely: Safely): Callbacks {
  const calls = createCalls(safely);
  const members: (Ear | undefined)[] = [];
  const spies: (number | undefined)[] = [];
  const noted: (StepArgument[] | undefined)[] = [];
  let newest: Listener | undefined;
  let newestWhenNoted: Listener | undefined;

  function earOf(fn: object): Ear | undefined {
    if (taskOf(fn)?.isHeard) return taskOf(fn);
    if (isProxy(fn)) return;
    // A method cannot refer to itself, so it is known by the number in its first statement.
    const key = functionName(fn);
    const [, site, name] = /\.member\((\d+), "([^"]+)"\)/.exec(sourceOf(fn)) ?? [];
    return name === key ? (members[Number(site)] ??= { key }) : undefined;
  }

  function hear(ear: Ear, self: unknown, args: ArrayLike<unknown> | undefined): OpenCall[] | undefined {
    const found = audience(ear, self, callbacks.calledAs);
    callbacks.calledAs = undefined;
    let open: OpenCall[] | undefined;
    for (let index = 0; index < found.length; index++)
      open = calls.begin(found[index]!.callbacks, found[index]!.fn, self, args, open);
    return open;
  }

  /** Makes a call that has been counted already, so that the function's own report of it is skipped. */
  function relay(fn: object, self: unknown, args: unknown[], open?: OpenCall[], ear?: Ear, tier?: Tier): unknown {
    if (ear) skipNext(ear, tier);
    try {
      const result: unknown = apply(fn as () => unknown, self, args);
      calls.end(open, false, result);
      return result;
    } catch (error) {
      // A parameter may have thrown before the function could report.
      if (ear) skipNext(ear, tier, false);
      calls.end(open, true, error);
      throw error;
    }
  }

  function wrap({ link, inner, pass }: Taker, fn: object, position: number): unknown {
    const { target } = unbind(fn);
    const own = [pass.handed({ position, name: functionName(target) || undefined })];
    const ear = earOf(target);
    const tier = ear?.tiers && tierOf(ear, link, inner);
    return function (this: unknown, ...args: unknown[]) {
      return relay(fn, this, args, calls.begin(own, fn, this, args), ear, tier);
    };
  }

  function listen({ link, inner, pass }: Taker, value: unknown, handed: Handed, twin?: Listener): Leave | undefined {
    if (typeof value !== "function") return;
    const { target: fn, self } = unbind(value);
    const ear = earOf(fn);
    const isMember = handed.name !== undefined;
    const name = handed.name ?? (functionName(fn) || undefined);
    if (!ear) {
      if (!isMember && !sourceOf(fn).startsWith("class")) pass.handed({ ...handed, name, isUnseen: true });
      return;
    }
    const tier = tierOf(ear, link, inner);
    const listener = (newest = twin ?? { link, fn, self, isMember, callbacks: [] });
    const isEarlier = (old: Listener): boolean => old.link === link && old.fn === fn && old.self === self;
    listener.callbacks.push(pass.handed({ ...handed, name }));
    if (twin) for (const each of ear.tiers!) each.listeners = each.listeners.filter((old) => old !== twin);
    tier.listeners = [...tier.listeners.filter((old) => !isEarlier(old)), listener];
    return enter(tier, listener);
  }

  const hooks = {
    heard(task: Task | undefined, fn?: unknown): unknown {
      if (task) task.isHeard = true;
      return fn;
    },
    /**
     * An arrow that destructures has no way to name its arguments. It is put behind a Proxy as it is made, so the
     * program never holds anything else to compare it with.
     */
    spied(task: Task, site: number, fn: () => unknown): unknown {
      task.isHeard = true;
      if ((spies[site] = (spies[site] ?? 0) + 1) > mostSpies) return fn;
      return new NativeProxy(fn, {
        apply: (_, self, args) =>
          task.tiers ? relay(fn, self, args, hear(task, self, args), task) : apply(fn, self, args),
        get: (_, key) => (key === "toString" ? fn.toString.bind(fn) : fn[key as keyof typeof fn]),
      });
    },
    member: (site: number) => members[site],
    called(ear: Ear, frame: Frame | undefined, self: unknown, args?: unknown[], rest?: unknown[]): Frame | undefined {
      for (let index = 0; rest && index < rest.length; index++) args![args!.length] = rest[index];
      const open = hear(ear, self, args);
      return open ? { ...frame, report: (threw, value) => calls.end(open, threw, value) } : frame;
    },
    /** The program calls a function by its name, which is no link's doing. */
    direct(fn: unknown, value: unknown): unknown {
      const task = taskOf(fn);
      if (task) skipNext(task);
      return value;
    },
    hands(link: number, position: number, fn: unknown): unknown {
      if (typeof fn !== "function") return fn;
      const all = (noted[link] ??= []);
      all[all.length] = { fn, position };
      newestWhenNoted = newest;
      return fn;
    },
  };

  const callbacks: Callbacks = {
    hooks,
    calledAs: undefined,
    hand(taker, method, args) {
      const called = calledArguments(method);
      for (const position of called ?? []) {
        const fn = args[position];
        if (typeof fn === "function") args[position] = wrap(taker, fn, position);
      }
      return leaveAll(
        (called ? [] : args.slice(0, mostArguments)).flatMap((value, position) =>
          typeof value === "function"
            ? listen(taker, value, { position })
            : membersOf(value).map(([name, member]) => listen(taker, member, { position, name })),
        ),
      );
    },
    handToStep: (taker, args) => leaveAll(args.map(({ fn, position, twin }) => listen(taker, fn, { position }, twin))),
    mute(link, inner, args) {
      let leaves: Leave[] | undefined;
      for (let index = 0; index < args.length; index++) {
        const fn = args[index] as object;
        const task = taskOf(fn);
        if (task?.tiers) (leaves ??= [])[leaves.length] = enter(tierOf(task, link, inner), { link, fn, callbacks: [] });
      }
      return leaves && leaveAll(leaves);
    },
    takeArguments(link) {
      const all = noted[link];
      noted[link] = undefined;
      for (let index = 0; all && index < all.length; index++)
        if (newest !== newestWhenNoted && newest?.fn === all[index]!.fn) all[index]!.twin = newest;
      return all;
    },
  };
  return callbacks;
}

function leaveAll(leaves: readonly (Leave | undefined)[]): Leave {
  return () => {
    for (let index = leaves.length - 1; index >= 0; index--) leaves[index]?.();
  };
}

function unbind(fn: object): { target: object; self?: unknown } {
  const closure = closureOf(fn);
  const target = closure?.names.startsWith("!target,(bound") ? closure.read(0) : undefined;
  return isObject(target) ? { target, self: closure!.read(1) } : { target: fn };
}
