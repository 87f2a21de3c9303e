import { runCommand } from "./server/command.js";

runCommand(async () => {
  const { serve } = await import("./server/serve.js");
  const { ensureInstalled } = await import("./setup/install.js");
  const { ensureServable } = await import("./setup/ensure-built.js");
  const { buildFlagsHelp, takeBuildFlags } = await import("./setup/build-flags.js");

  takeBuildFlags(["content", "base-path"]);
  const prepare = () => {
    ensureInstalled();
    ensureServable();
  };
  await serve("npm start --", { prepare, moreHelp: buildFlagsHelp(["content", "base-path"]) });
});
