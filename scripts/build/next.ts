import { type ChildProcess, spawn } from "node:child_process";
import { createRequire } from "node:module";

export function startNext(args: string[], env: Record<string, string> = {}): ChildProcess {
  const bin = createRequire(import.meta.url).resolve("next/dist/bin/next");
  return spawn(process.execPath, [bin, ...args], {
    stdio: "inherit",
    env: { ...process.env, ...env, NEXT_TELEMETRY_DISABLED: "1" },
  });
}
