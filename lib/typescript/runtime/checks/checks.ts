import type { CheckOutcome } from "../../../report/checks";
import type { ProgramEnd } from "../../../sandbox/protocol";
import type { Reporter } from "../../../sandbox/worker/reporter";
import { expect, Mismatch, show } from "./expect";

const checkMs = 2_000;

export interface Checks {
  /** The exports of `return-this/checks`. */
  api: object;
  runAll(): void;
  /** Blames an uncaught error on the check under way, if there is one, so that the others can still run. */
  absorb(end: ProgramEnd): boolean;
}

function escaped(text: string, isRejection: boolean): Mismatch {
  const expected = "every error to reach the code that is waiting for the result";
  if (!isRejection) return new Mismatch(expected, `Uncaught ${text}`);
  const advice = "Is a promise neither awaited nor returned, or does a then method drop its second callback, reject?";
  return new Mismatch(expected, `a promise was rejected with "${text}", and nothing was listening. ${advice}`);
}

async function mismatchIn(body: () => unknown): Promise<Mismatch | undefined> {
  try {
    await body();
  } catch (error) {
    return error instanceof Mismatch ? error : new Mismatch("no error", `it threw ${show(error)}`);
  }
}

/** Collects an exercise's behaviour checks while its module loads, and runs them in turn afterwards. */
export function createChecks(reporter: Reporter): Checks {
  const checks: { name: string; body: () => unknown }[] = [];
  let interrupt: ((mismatch: Mismatch) => void) | undefined;

  async function attempt(body: () => unknown): Promise<CheckOutcome["failure"]> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const interrupted = new Promise<Mismatch>((resolve) => {
      interrupt = resolve;
      const waiting = `it was still waiting after ${checkMs / 1000} s, for a promise that nothing settles`;
      timer = setTimeout(resolve, checkMs, new Mismatch("the check to finish", waiting));
    });
    const mismatch = await Promise.race([mismatchIn(body), interrupted]);
    // A rejection is announced a task later, and must not be blamed on the next check.
    const late = await Promise.race([interrupted, new Promise<undefined>((resolve) => setTimeout(resolve))]);
    clearTimeout(timer);
    interrupt = undefined;
    const failure = mismatch ?? late;
    return failure && { ...failure };
  }

  return {
    api: {
      check: (name: string, body: () => unknown) => checks.push({ name, body }),
      checkIfTypes: (name: string, _types: unknown, body: () => unknown) => checks.push({ name, body }),
      checkTypes() {},
      expectType() {},
      expect,
    },
    absorb(end) {
      if (!interrupt || end.how !== "threw") return false;
      interrupt(escaped(end.text, end.rejection));
      return true;
    },
    async runAll() {
      for (let i = 0; i < checks.length; i++) {
        const { name, body } = checks[i]!;
        reporter.send({ kind: "check", name, failure: await attempt(body) });
      }
    },
  };
}
