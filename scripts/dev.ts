import { statSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { ContentError } from "../lib/course/build/failure";
import { NextDevServer, splitNextFlags } from "./build/dev-server";
import { folders } from "./build/folders";
import { generateEngine, recordSite, updateEngine, writeSite } from "./build/generate";
import { runScript } from "./build/run-script";
import { hiddenHere, listTeamPackages, loadTeamPackages } from "./build/team-packages";
import { parseFlags, usage } from "./server/flags.js";
import { tryPort } from "./server/serve.js";
import { buildFlagsHelp, commandFor, takeBuildFlags } from "./setup/build-flags.js";
import { ownFiles } from "./setup/build-stamp.js";
import { filesUnder } from "./setup/files-under.js";

const pollMs = 250;
let isShowingWholeSite = false;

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

/** `bundled` has the files that the packages were last made from, which may lie outside their folders. */
function packagesState(bundled: string[]): string {
  return stateOf(() => [
    ...[...hiddenHere()].filter((name) => /^(libraries|languages)\//.test(name)),
    ...listTeamPackages().flatMap(({ name, folder, factsFile }) => [
      name,
      ...[folder, factsFile].flatMap((source) => (source ? filesUnder(source) : [])),
    ]),
    ...bundled,
  ]);
}

async function record(): Promise<void> {
  const content = await recordSite();
  const { failures, notes } = content;
  const isWhole = !failures.some(({ leavesGap }) => leavesGap);
  const isHeldBack = isShowingWholeSite && !isWhole;
  if (!isHeldBack) writeSite(content);
  isShowingWholeSite ||= isWhole;
  for (const note of notes) console.log(`Note: ${note.message}`);
  for (const failure of failures) console.error(failure.message);
  console.log(failures.length === 0 ? "The content is up to date." : `Faults in the content: ${failures.length}.`);
  if (isHeldBack) console.log("The browser keeps the last version that could be shown.");
}

/** The next change starts another pass, which also mends a file that vanished between being listed and being read. */
function report(error: unknown): void {
  console.error(error instanceof ContentError ? error.message : error);
}

await runScript(async () => {
  takeBuildFlags(["content", "base-path"]);
  const command = commandFor("dev");
  // These are Next's own names for the flags.
  const aliases: Record<string, string> = { "-p": "--port", "-H": "--host", "--hostname": "--host" };
  const [ours, nextFlags] = splitNextFlags(process.argv.slice(2));
  const args = ours.map((arg) => arg.replace(/^[^=]+/, (flag) => aliases[flag] ?? flag));
  const { host, port, help } = parseFlags(process.env.PORT ? ["--port", process.env.PORT, ...args] : args, command);
  if (help) return console.log(`${usage(command)}\n${buildFlagsHelp(["content", "base-path"])}`);
  const isPortChosen = Boolean(process.env.PORT) || args.some((arg) => arg.startsWith("--port"));
  const freePort = await tryPort({ host, port }, command).catch((error: unknown) => {
    if (isPortChosen) throw error;
    return tryPort({ host, port: 0 }, command);
  });
  const server = new NextDevServer(host, freePort, nextFlags);

  console.log("Bundling the editor and recording the examples…");
  let bundled = await loadTeamPackages();
  let bundledState = packagesState(bundled);
  let recordedState = contentState() + bundledState;
  await generateEngine();
  await record().catch(report);
  await server.start();

  async function update(): Promise<void> {
    const state = packagesState(bundled);
    if (state === bundledState) return record();
    console.log("The packages have changed. Bundling them again…");
    const before = bundled;
    bundled = await loadTeamPackages();
    // A file that is saved during the bundling must count as changed.
    bundledState = String(before) === String(bundled) ? state : packagesState(bundled);
    await updateEngine();
    await record().catch(report);
    await server.start();
  }

  // An editor saves in several steps, so a change is taken once it has stood for one poll.
  for (let lastState = recordedState; ;) {
    await pause(pollMs);
    const state = contentState() + packagesState(bundled);
    if (state === lastState && state !== recordedState) {
      recordedState = state;
      await update().catch(report);
    }
    lastState = state;
  }
});
