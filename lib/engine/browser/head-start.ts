/**
 * A line from the checker straight to the bundler. After a keystroke the page is busy drawing, and would pass an
 * instrumented program on only afterwards. Nothing depends on it: the page still asks, and may find the work done.
 */
export function openHeadStart(name: string): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel(name);
  } catch {
    // Some browsers refuse one when site data is blocked.
    return undefined;
  }
}
