import type { Callback, OpenCall } from "../../../sandbox/flow/flow";
import { ownValue, sourceOf } from "./reflect";

const { apply } = Reflect;
const { slice } = Array.prototype;

/** Looks at the program's values without letting anything reach the program. */
export type Safely = <T>(look: () => T) => T | undefined;

/** One call of a function, as all who listen to it record it. */
export interface Calls {
  /** Counts the call for these callbacks, and records it if it is one of their first. Adds to `open`, and returns it. */
  begin(
    callbacks: Callback[],
    fn: object,
    self: unknown,
    args?: ArrayLike<unknown>,
    open?: OpenCall[],
  ): OpenCall[] | undefined;
  end(open: OpenCall[] | undefined, threw: boolean, value: unknown): void;
}

export function createCalls(safely: Safely): Calls {
  function record(callback: Callback, fn: object, self: unknown, args?: ArrayLike<unknown>): OpenCall | undefined {
    return safely(() => {
      // Only the arguments that a function declares are worth showing.
      const declared = Math.max(Number(ownValue(fn, "length")) || 0, 1);
      return callback.enter(args && apply(slice, args, [0, declared]), self === undefined && usesThis(fn));
    });
  }

  return {
    begin(callbacks, fn, self, args, open) {
      for (let index = 0; index < callbacks.length; index++) {
        const callback = callbacks[index]!;
        const call = callback.count() < callback.room ? record(callback, fn, self, args) : undefined;
        if (call) (open ??= [])[open.length] = call;
        else callback.ran(1);
      }
      return open;
    },
    end(open, threw, value) {
      if (open) safely(() => open.forEach((call) => call.end(threw, value, threw ? undefined : Boolean(value))));
    },
  };
}

function usesThis(fn: object): boolean {
  const source = sourceOf(fn);
  return !/^(async\s*)?(\(|[\w$]+\s*=>)/.test(source) && /\bthis\s*[.[)]/.test(source);
}
