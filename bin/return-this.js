#!/usr/bin/env node
import { runCommand } from "../scripts/server/command.js";

runCommand(async () => {
  const { main } = await import("../scripts/cli/main.js");
  await main();
});
