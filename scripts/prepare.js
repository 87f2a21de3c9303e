import { runCommand } from "./server/command.js";

runCommand(async () => {
  // npm runs `prepare` after every install in a checkout too. It names the source only when it is making a package of
  // it: for `npm pack`, and for an install from a git URL or a folder. For a git URL, pnpm runs `prepack`.
  if (!process.env.npm_package_resolved && process.env.npm_lifecycle_event !== "prepack") return;

  const { ensureInstalled } = await import("./setup/install.js");
  const { ensureBuilt, ensureReadyMade } = await import("./setup/ensure-built.js");
  ensureInstalled();
  ensureBuilt();
  ensureReadyMade();
});
