import { runCommand } from "./server/command.js";

runCommand(async () => {
  const { serve } = await import("./server/serve.js");
  const { ensureInstalled } = await import("./setup/install.js");
  const { ensureBuilt } = await import("./setup/ensure-built.js");

  await serve("npm start --", () => {
    ensureInstalled();
    ensureBuilt();
  });
});
