import { fileURLToPath } from "node:url";
import { runCommand } from "./server/command.js";

runCommand(async () => {
  const { checkNodeForTests, ensureInstalled } = await import("./setup/install.js");
  const { ensureBrowser } = await import("./setup/browser.js");
  const { ensureBuilt, ensureTestable } = await import("./setup/ensure-built.js");
  const { npmAlongside } = await import("./setup/project.js");

  /** @type {(name: string) => () => Promise<void>} */
  const script = (name) => () => npmAlongside("run", name);
  const setUp = [{ install: ensureInstalled }, { browser: () => console.log(`Browser: ${ensureBrowser()}`) }];
  const isHosting = process.argv.includes("--hosting");
  // The stages of a group run side by side. The unit tests and the build reuse the content check's recordings.
  /** @type {Record<string, (() => unknown) | undefined>[]} */
  const groups = isHosting
    ? [...setUp, { build: ensureBuilt }, { hosting: script("test:e2e:hosting") }]
    : [
        ...setUp,
        { types: script("typecheck"), lint: script("lint"), content: script("check") },
        { units: script("test:unit"), build: ensureTestable },
        { "browser tests": script("test:e2e") },
      ];

  checkNodeForTests(process.versions.node);
  if (!isHosting) {
    const preload = JSON.stringify(fileURLToPath(new URL("setup/short-lived.cjs", import.meta.url)));
    process.env.NODE_OPTIONS = `--max-semi-space-size=64 --require ${preload} ${process.env.NODE_OPTIONS ?? ""}`;
  }
  /** @type {string[]} */
  const times = [];
  const secondsSince = (start = 0) => `${Math.round((performance.now() - start) / 1000)} s`;
  try {
    for (const group of groups) {
      const start = performance.now();
      const results = await Promise.allSettled(
        Object.entries(group).map(async ([name, stage]) => {
          await stage?.();
          times.push(`${name} ${secondsSince(start)}`);
        }),
      );
      for (const result of results) if (result.status === "rejected") throw result.reason;
    }
  } finally {
    console.log(`Stages passed: ${times.join(", ") || "none"}. In all: ${secondsSince()}.`);
  }
  console.log("Everything passed.");
});
