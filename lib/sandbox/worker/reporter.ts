import type { SandboxEvent } from "../protocol";

export interface Reporter {
  send(event: SandboxEvent): void;
  /** The next tick of the clock that orders console lines and links. */
  tick(): number;
}

/** Nothing is reported after the end, just as nothing runs in Node after an uncaught error. */
export function createReporter(post: (event: SandboxEvent) => void): Reporter {
  let clock = 0;
  let ended = false;
  return {
    tick: () => ++clock,
    send(event) {
      if (!ended) post(event);
      ended ||= event.kind === "end";
    },
  };
}
