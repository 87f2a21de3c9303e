import { programNow, realNow } from "./overhead";

const { setTimeout: realSetTimeout, clearTimeout: realClearTimeout } = globalThis;
const { apply } = Reflect;

/** Work that takes less than this does not move the timers' clock. */
const busyMs = 50;

interface Timer {
  id: number;
  due: number;
  realDue: number;
  /** When it is due by delays alone, however busy the program has been. */
  ms: number;
  run(): void;
}

export interface Timers {
  globals: Record<string, unknown>;
  hasPending(): boolean;
}

export interface TimerWatcher {
  /** A timer was set. Returns what to call once it has fired for the last time, or been cleared. */
  started(): (() => void) | undefined;
  advanced(ms: number): void;
}

let watcher: TimerWatcher | undefined;

export function watchTimers(next: TimerWatcher): void {
  watcher = next;
}

type Handler = (...args: unknown[]) => void;

/**
 * Timers that wait for real but fire in the order that their delays give on an idle machine. A slow device, or the
 * cost of tracing, therefore cannot reorder a program's output.
 */
export function createTimers(runTask: (task: () => void) => void, onLastDone: () => void): Timers {
  // Latest first. Only indexes are used, because the program may have replaced the methods of arrays.
  const queue: Timer[] = [];
  const live: Record<number, { onDone?(): void }> = Object.create(null);
  let liveCount = 0;
  let lastId = 0;
  let clock = 0;
  let ms = 0;
  let taskStart: number | undefined;
  let alarm: ReturnType<typeof setTimeout> | undefined;
  let hopping = false;

  // Browsers stretch nested timeouts to 4 ms; a message reaches the next task at once.
  const { port1, port2 } = new MessageChannel();
  const hop = port2.postMessage.bind(port2, 0);
  port1.onmessage = () => {
    hopping = false;
    fire();
  };

  function first(): Timer | undefined {
    while (queue.length > 0 && !live[queue[queue.length - 1]!.id]) queue.length--;
    return queue[queue.length - 1];
  }

  function arm(): void {
    const timer = first();
    realClearTimeout(alarm);
    if (!timer || hopping) return;
    const wait = timer.realDue - realNow();
    hopping = wait < 1;
    if (hopping) hop();
    else alarm = realSetTimeout(fire, wait);
  }

  function fire(): void {
    const timer = first();
    if (timer && timer.realDue <= realNow()) {
      queue.length--;
      clock = timer.due;
      if (timer.ms > ms) {
        ms = timer.ms;
        watcher?.advanced(ms);
      }
      taskStart = programNow();
      runTask(timer.run);
    }
    arm();
  }

  function enqueue(id: number, delay: number, run: () => void): void {
    const now = programNow();
    taskStart ??= now;
    const busy = now - taskStart;
    const due = clock + (busy > busyMs ? busy : 0) + delay;
    const timer = { id, due, realDue: realNow() + delay, ms: ms + delay, run };
    let index = queue.length;
    for (; index > 0 && queue[index - 1]!.due <= timer.due; index--) queue[index] = queue[index - 1]!;
    queue[index] = timer;
    if (first() === timer) arm();
  }

  function clear(id: unknown): void {
    if (typeof id !== "number" || !live[id]) return;
    live[id].onDone?.();
    delete live[id];
    if (--liveCount === 0) onLastDone();
  }

  function start(handler: Handler, delay: number, args: unknown[], repeats: boolean): number {
    if (typeof handler !== "function") throw new TypeError('The "callback" argument must be of type function.');
    const id = ++lastId;
    live[id] = { onDone: watcher?.started() };
    liveCount++;
    enqueue(id, delay, function run() {
      if (!repeats) clear(id);
      apply(handler, undefined, args);
      if (live[id]) enqueue(id, delay, run);
    });
    return id;
  }

  const asNodeDelay = (delay: unknown): number => {
    const asked = +(delay as number);
    return asked >= 1 && asked < 2 ** 31 ? asked | 0 : 1;
  };

  return {
    hasPending: () => liveCount > 0,
    globals: {
      setTimeout: (handler: Handler, delay: unknown, ...args: unknown[]) =>
        start(handler, asNodeDelay(delay), args, false),
      setInterval: (handler: Handler, delay: unknown, ...args: unknown[]) =>
        start(handler, asNodeDelay(delay), args, true),
      setImmediate: (handler: Handler, ...args: unknown[]) => start(handler, 0, args, false),
      clearTimeout: clear,
      clearInterval: clear,
      clearImmediate: clear,
    },
  };
}
