import type { Callback, FlowPass, OpenCall } from "../../sandbox/flow/flow";
import type { Encoded, PythonReader } from "./reader";

/** What guest/callbacks.py calls. It knows a function that was handed over, and a call of one, by a number from 1. */
export function callbackCalls({ decode }: PythonReader, stepOf: (calledAt: number) => FlowPass) {
  const callbacks: Callback[] = [];
  const calls: OpenCall[] = [];
  return {
    handed: (calledAt: number, position: number, name: string | null, isUnseen: boolean): number =>
      callbacks.push(stepOf(calledAt).handed({ position, name: name ?? undefined, ...(isUnseen && { isUnseen }) })),
    room: (id: number): number => callbacks[id - 1]!.room,
    ran: (id: number, times: number): void => callbacks[id - 1]!.ran(times),
    share: (id: number): void => callbacks[id - 1]!.share(),
    enter: (id: number, args: Encoded[]): number => calls.push(callbacks[id - 1]!.enter(args.map(decode))),
    leave: (call: number, threw: boolean, value: Encoded, isTruthy: boolean | null): void =>
      calls[call - 1]!.end(threw, decode(value), isTruthy ?? undefined),
  };
}
