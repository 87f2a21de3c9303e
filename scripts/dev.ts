import { statSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { readTeamPackages } from "../lib/course/build/site";
import { folders } from "./build/folders";
import { generateEngine, recordSite, writeSite } from "./build/generate";
import { startNext } from "./build/next";
import { runScript } from "./build/run-script";
import { loadTeamPackages } from "./build/team-packages";
import { takeBuildFlags } from "./setup/build-flags.js";
import { ownFiles } from "./setup/build-stamp.js";
import { filesUnder } from "./setup/files-under.js";

const pollMs = 250;
let isShowingWholeSite = false;
let bundledState = "";

/** Polled, because on Linux fs.watch loses a file that an editor saves by renaming, and sees nothing in some mounts. */
function stateOf(list: () => string[]): string {
  try {
    return list()
      .map((file) => ({ file, stats: statSync(file, { throwIfNoEntry: false }) }))
      .map(({ file, stats }) => `${file} ${stats?.size} ${stats?.ctimeMs}`)
      .join("\n");
  } catch (error) {
    // A folder went while it was being listed.
    return String(error);
  }
}

function contentState(): string {
  return stateOf(() => [...filesUnder(folders.content), ...(folders.own ? ownFiles(folders.own) : [])]);
}

function packagesState(): string {
  return stateOf(() =>
    readTeamPackages(folders.own, folders.content).flatMap(({ name, folder, factsFile }) => [
      name,
      ...[folder, factsFile].flatMap((source) => (source ? filesUnder(source) : [])),
    ]),
  );
}

async function record(): Promise<void> {
  try {
    // The packages are bundled into files that Next has already been told the names of.
    if (packagesState() !== bundledState)
      console.log("The packages have changed. Start npm run dev again to use them.");
    const content = await recordSite();
    const { failures } = content;
    const isWhole = !failures.some(({ leavesGap }) => leavesGap);
    const isHeldBack = isShowingWholeSite && !isWhole;
    if (!isHeldBack) writeSite(content);
    isShowingWholeSite ||= isWhole;
    for (const failure of failures) console.error(failure.message);
    console.log(failures.length === 0 ? "The content is up to date." : `Faults in the content: ${failures.length}.`);
    if (isHeldBack) console.log("The browser keeps the last version that could be shown.");
  } catch (error) {
    // A file can vanish between being listed and being read. The change that removed it starts another pass.
    console.error(error);
  }
}

await runScript(async () => {
  takeBuildFlags(["content", "base-path"]);
  console.log("Bundling the editor and recording the examples…");
  bundledState = packagesState();
  await loadTeamPackages();
  await generateEngine();
  let recordedState = contentState() + bundledState;
  await record();

  const next = startNext(["dev", "--hostname", "127.0.0.1", ...process.argv.slice(2)]);
  next.on("exit", (status) => process.exit(status ?? 0));
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, () => next.kill());

  // An editor saves in several steps, so a change is taken once it has stood for one poll.
  for (let lastState = recordedState; ;) {
    await pause(pollMs);
    const state = contentState() + packagesState();
    if (state === lastState && state !== recordedState) {
      recordedState = state;
      await record();
    }
    lastState = state;
  }
});
