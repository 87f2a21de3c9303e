/** A download that has been silent for this long no longer holds up the next. */
const patienceMs = 1500;

export interface Turn {
  /** Says that bytes are still arriving. */
  renew(): void;
  end(): void;
}

let lastTurn: Promise<void> = Promise.resolve();

/**
 * Large files come one at a time. They take no longer in all, and each can be starting up while the next arrives; side
 * by side, they would all end late and then compete for the processor.
 */
export function waitForTurn(): Promise<Turn> {
  const before = lastTurn;
  let end!: () => void;
  lastTurn = new Promise((resolve) => (end = resolve));
  return before.then(() => {
    let silence: ReturnType<typeof setTimeout> | undefined;
    const renew = (): void => {
      clearTimeout(silence);
      silence = setTimeout(end, patienceMs);
    };
    renew();
    return { renew, end };
  });
}
