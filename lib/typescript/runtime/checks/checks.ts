import type { CheckOutcome } from "../../../report/checks";
import type { Reporter } from "../../../sandbox/worker/reporter";
import { expect, Mismatch, show } from "./expect";

const checkMs = 2_000;

export interface Checks {
  /** The exports of `return-this/checks`. */
  api: object;
  runAll(): void;
}

/** Collects an exercise's behaviour checks while its module loads, and runs them in turn afterwards. */
export function createChecks(reporter: Reporter): Checks {
  const checks: { name: string; body: () => unknown }[] = [];

  async function attempt(body: () => unknown): Promise<CheckOutcome["failure"]> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const tooSlow = new Promise((_, reject) => {
      timer = setTimeout(
        reject,
        checkMs,
        new Mismatch("the check to finish", `it was still waiting after ${checkMs / 1000} s`),
      );
    });
    try {
      await Promise.race([body(), tooSlow]);
    } catch (error) {
      return error instanceof Mismatch ? { ...error } : { expected: "no error", actual: `it threw ${show(error)}` };
    } finally {
      clearTimeout(timer);
    }
  }

  return {
    api: {
      check: (name: string, body: () => unknown) => checks.push({ name, body }),
      checkIfTypes: (name: string, _types: unknown, body: () => unknown) => checks.push({ name, body }),
      checkTypes() {},
      expectType() {},
      expect,
    },
    async runAll() {
      for (let i = 0; i < checks.length; i++) {
        const { name, body } = checks[i]!;
        reporter.send({ kind: "check", name, failure: await attempt(body) });
      }
    },
  };
}
