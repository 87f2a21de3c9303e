import { runCommand } from "./server/command.js";

runCommand(async () => {
  const { checkNodeForTests, ensureInstalled } = await import("./setup/install.js");
  const { ensureBrowser } = await import("./setup/browser.js");
  const { ensureBuilt } = await import("./setup/ensure-built.js");
  const { npm } = await import("./setup/project.js");

  /** @type {(name: string) => () => void} */
  const script = (name) => () => npm("run", name);
  const setUp = { install: ensureInstalled, browser: () => console.log(`Browser: ${ensureBrowser()}`) };
  // The content check comes before the unit tests and the build, which reuse its recordings.
  const stages = process.argv.includes("--hosting")
    ? { ...setUp, build: ensureBuilt, hosting: script("test:e2e:hosting") }
    : {
        ...setUp,
        lint: script("lint"),
        types: script("typecheck"),
        content: script("check"),
        units: script("test:unit"),
        build: ensureBuilt,
        "browser tests": script("test:e2e"),
      };

  checkNodeForTests(process.versions.node);
  /** @type {string[]} */
  const times = [];
  const secondsSince = (start = 0) => `${Math.round((performance.now() - start) / 1000)} s`;
  try {
    for (const [name, stage] of Object.entries(stages)) {
      const start = performance.now();
      stage();
      times.push(`${name} ${secondsSince(start)}`);
    }
  } finally {
    console.log(`Stages passed: ${times.join(", ") || "none"}. In all: ${secondsSince()}.`);
  }
  console.log("Everything passed.");
});
