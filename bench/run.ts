import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { CommandError, runCommand } from "../scripts/server/command.js";
import { ensureBrowser } from "../scripts/setup/browser.js";
import { addBenchLessons } from "./lessons";
import { measureBuild } from "./measures/build";
import { measureBytes } from "./measures/bytes";
import { measureCold, measureSlow } from "./measures/cold";
import { measureStart, measureTest } from "./measures/commands";
import { measureInstall } from "./measures/install";
import { measureLeaks } from "./measures/leaks";
import { measureMemory } from "./measures/memory";
import { measurePython } from "./measures/python";
import { measureRules } from "./measures/rules";
import { measureShift } from "./measures/shift";
import { measureTyping } from "./measures/typing";
import { measureLargeProgram, measureWarm } from "./measures/warm";
import { buildPeerSite } from "./peer-site";
import { buildProject, copyProject } from "./scratch-site";
import { formatTable, type Row } from "./table";
import type { Sites } from "./visit";

const measures: Record<string, (sites: Sites, runs: number) => Promise<Row[]>> = {
  cold: measureCold,
  slow: measureSlow,
  warm: measureWarm,
  typing: measureTyping,
  bytes: measureBytes,
  shift: measureShift,
  memory: measureMemory,
  leaks: measureLeaks,
  program: measureLargeProgram,
  python: measurePython,
  build: measureBuild,
  rules: measureRules,
  install: measureInstall,
  start: measureStart,
  test: measureTest,
};
/** These make their own copies of the project, and take so long that they run only when named. */
const apart = ["build", "install", "start", "test"];

const usage = `Usage: npm run bench -- [--only <measure>]… [--runs <number>] [--baseline <commit>]
Measures: ${Object.keys(measures).join(", ")}`;

function readFlags(): { names: string[]; runs: number; baseline?: string } {
  try {
    const { values } = parseArgs({
      options: { only: { type: "string", multiple: true }, runs: { type: "string" }, baseline: { type: "string" } },
    });
    const { only: names = Object.keys(measures).filter((name) => !apart.includes(name)), runs = "5" } = values;
    const unknown = names.find((name) => !Object.hasOwn(measures, name));
    if (unknown !== undefined) throw new Error(`There is no measure "${unknown}".`);
    if (!/^[1-9]\d*$/.test(runs)) throw new Error("--runs takes a whole number, 1 or more.");
    return { names, runs: Number(runs), baseline: values.baseline };
  } catch (error) {
    throw new CommandError(`${(error as Error).message}\n\n${usage}`);
  }
}

function describeMachine(browser: string): string {
  const chromium = execFileSync(browser, ["--version"], { encoding: "utf8", stdio: "pipe" }).trim();
  const hardware = `${os.availableParallelism()} × ${os.cpus()[0]?.model}, ${Math.round(os.totalmem() / 2 ** 30)} GiB`;
  return `${hardware}; ${chromium}; Node ${process.versions.node}; load ${os.loadavg()[0]!.toFixed(1)} at the start`;
}

await runCommand(async () => {
  const { names, runs, baseline } = readFlags();
  const machine = describeMachine(ensureBrowser());
  const scratch = mkdtempSync(path.join(os.tmpdir(), "return-this-bench-"));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
  process.on("SIGINT", () => process.exit(130));
  const project = path.join(scratch, "site");
  const sites = { scratch, baseline, ours: path.join(project, "out"), peer: path.join(scratch, "peer") };

  // Progress goes to stderr, which leaves stdout to the table.
  if (names.some((name) => !apart.includes(name) && name !== "rules")) {
    console.error("Building a scratch copy of the site…");
    copyProject(project);
    addBenchLessons(project);
    await buildProject(project);
  }
  if (["cold", "slow", "warm"].some((name) => names.includes(name))) await buildPeerSite(sites.peer);

  const rows: Row[] = [];
  try {
    for (const name of names) {
      console.error(`[${Math.round(process.uptime())} s] Measuring ${name}…`);
      rows.push(...(await measures[name]!(sites, runs)));
    }
  } finally {
    // One measure that fails does not cost the figures of those before it.
    console.log(`\n${formatTable(rows)}\n\n${machine}; --runs ${runs}; took ${Math.round(process.uptime())} s`);
  }
});
