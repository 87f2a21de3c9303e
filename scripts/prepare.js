import { runCommand } from "./server/command.js";

runCommand(async () => {
  // npm runs this after every install in a checkout too. It names the source only when it is making a package of it:
  // for `npm pack`, and for an install from a git URL or a folder.
  if (!process.env.npm_package_resolved) return;

  const { ensureInstalled } = await import("./setup/install.js");
  const { ensureBuilt } = await import("./setup/ensure-built.js");
  ensureInstalled();
  ensureBuilt();
});
