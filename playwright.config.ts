import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/setup/browser.js";

/** These spend much of their time waiting, and need no warm tab. In a worker of their own they fill the others' gaps. */
const firstVisits = "e2e/{bad-days,embed,loading,memory,offline}.spec.ts";

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  workers: 3,
  forbidOnly: true,
  reporter: "dot",
  // Tests wait for conditions. These limits only catch a hang, and leave room for a busy machine.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  projects: [
    { name: "site", testIgnore: ["e2e/hosting/**", firstVisits], workers: 2 },
    { name: "first-visits", testMatch: firstVisits, workers: 1 },
    // These build and install whole copies of the project or the site, so they take turns.
    { name: "hosting", testMatch: "e2e/hosting/*.spec.ts", workers: 1, fullyParallel: false, timeout: 900_000 },
  ],
  // Tests keep their scratch files beside their results.
  preserveOutput: "failures-only",
  use: {
    viewport: { width: 1366, height: 768 },
    launchOptions: {
      executablePath: findBrowser(),
      // A test is too short to win back the time spent optimising the compilers, about a sixth of the suite's work.
      // Without a graphics card, Chromium would emulate one.
      args: ["--disable-gpu", "--js-flags=--no-wasm-tier-up --no-wasm-dynamic-tiering --no-turbofan"],
    },
    // Requests from a service worker escape page.route(). The offline tests allow it again.
    serviceWorkers: "block",
  },
});
