export const realNow = performance.now.bind(performance);

let overheadMs = 0;

/** Does the sandbox's own work, such as tracing or printing, without charging its time to the program. */
export function asOverhead<T>(work: () => T): T {
  const before = overheadMs;
  const start = realNow();
  try {
    return work();
  } finally {
    // From `before`, so that work inside other work is not counted twice.
    overheadMs = before + realNow() - start;
  }
}

/** A clock that stands still during overhead. */
export function programNow(): number {
  return realNow() - overheadMs;
}
