import { runCommand } from "./server/command.js";

/** @typedef {() => unknown} Stage */

runCommand(async () => {
  const { checkNodeForTests, ensureInstalled } = await import("./setup/install.js");
  const { ensureBrowser } = await import("./setup/browser.js");
  const { ensureBuilt, ensureTestable } = await import("./setup/ensure-built.js");
  const { npmAlongside } = await import("./setup/project.js");

  /** @type {(name: string) => Stage} */
  const script = (name) => () => npmAlongside(["run", name]);
  const browser = () => console.log(`Browser: ${ensureBrowser()}`);
  const isHosting = process.argv.includes("--hosting");
  // The stages of a group run side by side. The unit tests and the build reuse the content check's recordings.
  /** @type {Record<string, Stage>[]} */
  const groups = isHosting
    ? [{ browser }, { build: ensureBuilt }, { hosting: script("test:e2e:hosting") }]
    : [
        { types: script("typecheck"), content: script("check"), browser },
        { units: script("test:unit"), build: ensureTestable },
        { "browser tests": script("test:e2e") },
      ];

  checkNodeForTests(process.versions.node);
  /** @type {string[]} */
  const times = [];
  const secondsSince = (start = 0) => `${Math.round((performance.now() - start) / 1000)} s`;
  /** @type {unknown[]} */
  const failures = [];
  /** @type {(name: string, stage: Stage) => Promise<void>} */
  async function attempt(name, stage) {
    if (failures.length > 0) return;
    const start = performance.now();
    try {
      await stage();
      times.push(`${name} ${secondsSince(start)}`);
    } catch (error) {
      failures.push(error);
    }
  }

  await attempt("install", ensureInstalled);
  // No stage needs lint, and it has no time limits, so it gets whatever processor time the others leave.
  const lint = !isHosting && attempt("lint", () => npmAlongside(["run", "lint"], true));
  for (const group of groups) await Promise.all(Object.entries(group).map(([name, stage]) => attempt(name, stage)));
  await lint;

  console.log(`Stages passed: ${times.join(", ") || "none"}. In all: ${secondsSince()}.`);
  if (failures.length > 0) throw failures[0];
  console.log("Everything passed.");
});
