import { showPage } from "../lib/course/build/show";
import { readyMade } from "../lib/program/node/ready-made";
import { recordSite } from "./build/generate";
import { runScript } from "./build/run-script";
import { loadTeamPackages } from "./build/team-packages";
import { buildFlagsHelp, commandFor, readOtherFlags, takeBuildFlags } from "./setup/build-flags.js";

const usage = `Usage: ${commandFor("check")} [slug…] [options]

Compiles and runs every example, exercise and Python file, or only those of the pages named.

${buildFlagsHelp(["content"])}
  --show              Print what the panels will show`;

await runScript(async () => {
  takeBuildFlags(["content"]);
  const { values, positionals } = readOtherFlags(usage, { show: { type: "boolean" } }, true);
  await loadTeamPackages();
  // A package comes with the recordings that its site needs, and its exercises' other answers are no team's concern.
  const { pages, failures, notes } = await recordSite(positionals, Boolean(readyMade));

  if (values.show) for (const page of pages) console.log(`${showPage(page)}\n`);
  for (const note of notes) console.log(`Note: ${note.message}`);
  for (const failure of failures) console.error(failure.message);

  const count = (of: (page: (typeof pages)[number]["page"]) => number): number =>
    pages.reduce((sum, { page }) => sum + of(page), 0);
  console.log(
    `Checked ${pages.length} pages: ${count(({ examples }) => Object.keys(examples).filter((name) => !name.endsWith(".py")).length)} examples,`,
    `${count(({ exercise }) => (exercise ? 1 : 0))} exercises, ${count(({ examples }) => Object.keys(examples).filter((name) => name.endsWith(".py")).length)} Python files.`,
    failures.length === 0 ? "No faults." : `Faults: ${failures.length}.`,
  );
  process.exitCode = failures.length === 0 ? 0 : 1;
});
