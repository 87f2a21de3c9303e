import type { Level } from "../../report/run";
import { inspectValue } from "./format";
import type { Print } from "./output";
import { formatTable } from "./table";

/** Node's console, as it behaves when its output is not a terminal. */
export function createConsole(print: Print): Record<string, unknown> {
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  let indent = "";

  const printer =
    (level: Level) =>
    (...args: unknown[]): void =>
      print(level, args, indent);
  const log = printer("log");
  const warn = printer("warn");
  const error = printer("error");

  function group(...label: unknown[]): void {
    if (label.length > 0) log(...label);
    indent += "  ";
  }

  function logTime(method: string, label: string, extra: unknown[]): void {
    const start = timers.get(label);
    if (start === undefined) return warn(`Warning: No such label '${label}' for console.${method}()`);
    const ms = performance.now() - start;
    log("%s: %s", label, ms < 1000 ? `${Number(ms.toFixed(3))}ms` : `${(ms / 1000).toFixed(3)}s`, ...extra);
  }

  return {
    log,
    warn,
    error,
    info: printer("info"),
    debug: printer("debug"),
    dirxml: log,
    dir: (value: unknown, options?: object) => log(inspectValue(value, options)),
    table: (data: unknown, columns?: string[]) =>
      log(typeof data === "object" && data ? formatTable(data, columns) : data),
    group,
    groupCollapsed: group,
    groupEnd: () => void (indent = indent.slice(2)),
    trace(first?: unknown, ...rest: unknown[]) {
      const frames = (new Error().stack ?? "").replace(/^Error\n/, "");
      const label =
        typeof first === "string" ? [`Trace: ${first}`] : first === undefined ? ["Trace"] : ["Trace:", first];
      error(...label, ...rest, `\n${frames}`);
    },
    assert(condition: unknown, ...message: unknown[]) {
      if (condition) return;
      if (typeof message[0] === "string") error(`Assertion failed: ${message[0]}`, ...message.slice(1));
      else error("Assertion failed", ...message);
    },
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = "default") => void counts.delete(label),
    time: (label = "default") => void timers.set(label, performance.now()),
    timeLog: (label = "default", ...extra: unknown[]) => logTime("timeLog", label, extra),
    timeEnd(label = "default") {
      logTime("timeEnd", label, []);
      timers.delete(label);
    },
    clear() {},
    timeStamp() {},
    profile() {},
    profileEnd() {},
  };
}
