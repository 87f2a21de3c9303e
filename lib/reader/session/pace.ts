import type { Files } from "../../program/files";

/** How long after the last keystroke the reader is told of what has gone wrong. */
export const typingPauseMs = 400;
/** Longer than the time between two keys of a quick typist. */
export const gapMs = 140;
/** How long checking may wait for a run, which it would otherwise slow. */
export const headStartMs = 80;

/** About 130 lines. */
const longText = 4000;

/** What a program's last runs say of how soon to start the next. */
export class Pace {
  /** It runs for so long that it waits for the pause. */
  isSlow = false;
  /** How long the last version took to compile, run and check. */
  roundMs = Infinity;

  /** Unless the machine is quick, work on a long program would hold up the editor, and so waits for a gap in the keys. */
  waitsForGap(files: Files): boolean {
    return this.roundMs > gapMs / 2 && files.reduce((sum, { text }) => sum + text.length, 0) > longText;
  }
}
