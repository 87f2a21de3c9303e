import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { folders } from "./build/folders";
import { generateEngine, recordSite, writeSite } from "./build/generate";
import { startNext } from "./build/next";
import { takeBuildFlags } from "./setup/build-flags.js";

takeBuildFlags();

const pollMs = 250;
let isShowingWholeSite = false;

/** Polled, because on Linux fs.watch loses a file that an editor saves by renaming, and sees nothing in some mounts. */
function contentState(): string {
  try {
    const names = readdirSync(folders.content, { recursive: true, encoding: "utf8" });
    const stats = names.map((name) => statSync(path.join(folders.content, name), { throwIfNoEntry: false }));
    return names.map((name, index) => `${name} ${stats[index]?.size} ${stats[index]?.ctimeMs}`).join("\n");
  } catch (error) {
    // A folder went while it was being listed.
    return String(error);
  }
}

async function record(): Promise<void> {
  try {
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

console.log("Bundling the editor and recording the examples…");
await generateEngine();
let recordedState = contentState();
await record();

const next = startNext(["dev", "--hostname", "127.0.0.1", ...process.argv.slice(2)]);
next.on("exit", (status) => process.exit(status ?? 0));
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, () => next.kill());

// An editor saves in several steps, so a change is taken once it has stood for one poll.
for (let lastState = recordedState; ;) {
  await pause(pollMs);
  const state = contentState();
  if (state === lastState && state !== recordedState) {
    recordedState = state;
    await record();
  }
  lastState = state;
}
