import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { CommandError, runCommand } from "../../scripts/server/command.js";
import { startServer } from "../../scripts/server/server.js";
import { ensureBuilt } from "../../scripts/setup/ensure-built.js";
import { isInstalled } from "../../scripts/setup/install.js";
import { npm } from "../../scripts/setup/project.js";
import type { Browser, Launch } from "./browser";
import { launchFirefox } from "./firefox";
import { ensurePrograms } from "./system";
import { launchWebKit } from "./webkit";

const browsers: Record<string, { launch: Launch; packageOf: Record<string, string> }> = {
  firefox: { launch: launchFirefox, packageOf: { "firefox-esr": "firefox-esr" } },
  webkit: { launch: launchWebKit, packageOf: { WebKitWebDriver: "webkit2gtk-driver", Xvfb: "xvfb" } },
};

async function passesSmokeRun(browser: Browser, siteUrl: string): Promise<boolean> {
  // Imported late, since it reads what the build recorded.
  const { smokeSteps } = await import("./smoke");
  console.log(browser.version);
  for (const [name, step] of Object.entries(smokeSteps(browser, siteUrl))) {
    try {
      await step();
      console.log(`  ok      ${name}`);
    } catch (error) {
      const shown = await browser.evaluate('document.querySelector("[data-example]").innerText').catch(String);
      console.log(`  FAILED  ${name}\n\n${error}\n\nThe example shows:\n${shown}\n`);
      return false;
    }
  }
  return true;
}

await runCommand(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(browsers);
  if (!names.every((name) => Object.hasOwn(browsers, name))) {
    throw new CommandError("Usage: npm run test:browsers -- [firefox] [webkit]");
  }
  ensurePrograms(Object.assign({}, ...names.map((name) => browsers[name]!.packageOf)));
  const here = fileURLToPath(new URL(".", import.meta.url));
  if (names.includes("firefox") && !isInstalled(here)) npm("ci", "--prefix", here);
  ensureBuilt();

  const site = await startServer({ root: "out" });
  // The browsers' proxy for every host but loopback. It forwards nothing.
  const deadEnd = createServer((_request, response) => response.writeHead(403).end());
  await once(deadEnd.listen(0, "127.0.0.1"), "listening");
  const failed: string[] = [];
  try {
    for (const name of names) {
      const browser = await browsers[name]!.launch((deadEnd.address() as AddressInfo).port);
      if (!(await passesSmokeRun(browser, site.url).finally(browser.close))) failed.push(name);
    }
  } finally {
    deadEnd.close().closeAllConnections();
    await site.close();
  }
  if (failed.length > 0) throw new CommandError(`The smoke run failed in ${failed.join(" and ")}.`);
  console.log("The smoke run passed.");
});
