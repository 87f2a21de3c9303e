import { execFileSync } from "node:child_process";
import type { Browser } from "@playwright/test";

const runningMs = 5;

/**
 * Lets the whole browser run for only a share of the time, and returns a function that ends this. Chromium's own
 * throttle leaves out workers, where the compilers are. It needs signals, so it does not work on Windows.
 */
export async function slowDown(browser: Browser, times: number): Promise<() => void> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const { id } = processInfo.find(({ type }) => type === "browser")!;
  // Playwright starts a browser in a process group of its own, which a wrapper script may lead.
  const group = -Number(execFileSync("ps", ["-o", "pgid=", "-p", String(id)], { encoding: "utf8" }));
  let timer: NodeJS.Timeout;
  const signal = (name: "SIGSTOP" | "SIGCONT"): void => {
    process.kill(group, name);
    const isStopped = name === "SIGSTOP";
    timer = setTimeout(signal, isStopped ? runningMs * (times - 1) : runningMs, isStopped ? "SIGCONT" : "SIGSTOP");
  };
  signal("SIGCONT");
  return () => {
    clearTimeout(timer);
    process.kill(group, "SIGCONT");
  };
}
