#!/usr/bin/env node
import { runCommand } from "../scripts/server/command.js";

runCommand(async () => {
  const { serve } = await import("../scripts/server/serve.js");
  await serve("return-this");
});
