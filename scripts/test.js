import { runCommand } from "./server/command.js";

runCommand(async () => {
  const { checkNodeForTests, ensureInstalled } = await import("./setup/install.js");
  const { ensureBrowser } = await import("./setup/browser.js");
  const { ensureBuilt } = await import("./setup/ensure-built.js");
  const { npm } = await import("./setup/project.js");

  checkNodeForTests(process.versions.node);
  ensureInstalled();
  console.log(`Browser: ${ensureBrowser()}`);
  for (const script of ["lint", "typecheck", "test:unit", "check"]) npm("run", script);
  ensureBuilt();
  npm("run", "test:e2e");
  console.log("Everything passed.");
});
