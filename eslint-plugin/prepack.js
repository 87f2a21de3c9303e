import { runCommand } from "../scripts/server/command.js";

runCommand(async () => {
  const { ensureInstalled } = await import("../scripts/setup/install.js");
  ensureInstalled();
  const { buildPlugin } = await import("./build.js");
  await buildPlugin();
});
