/** How long after the last keystroke the reader is told of what has gone wrong. */
export const typingPauseMs = 400;
/** Longer than the time between two keys of a quick typist. */
export const gapMs = 140;
/** How long checking may wait for a run, which it would otherwise slow. */
export const headStartMs = 80;

/** One slow round may be only a busy moment. */
const roundsKept = 3;

/** What a program's last runs say of how soon to start the next. */
export class Pace {
  /** It runs for so long that it waits for the pause. */
  isSlow = false;
  #rounds: number[] = [];

  /** A round is compiling, running and checking one version. */
  addRound(ms: number): void {
    this.#rounds = [...this.#rounds, ms].slice(-roundsKept);
  }

  /** Rounds cannot keep up with the keys, so they wait for a gap, and leave the processor to the editor. */
  get isBehind(): boolean {
    return this.#rounds.length > 1 && Math.min(...this.#rounds) > gapMs;
  }
}
