import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { CommandError } from "../server/command.js";
import { isBuildFresh } from "./build-stamp.js";
import { lowerPriority, npm, run } from "./project.js";

const compressOut = fileURLToPath(new URL("compress-out.js", import.meta.url));

function buildIfStale() {
  if (isBuildFresh()) return;
  console.log("Building the site…");
  npm("run", "build");
}

/** @param {string[]} flags */
function compress(...flags) {
  if (!run(process.execPath, [compressOut, ...flags]))
    throw new CommandError("The compressed copies could not be made.");
}

export function ensureBuilt() {
  buildIfStale();
  // `npm start` and `npm test` may have left some out.
  compress();
}

/** What the package needs beside the built site. */
export function ensureReadyMade() {
  if (!run(process.execPath, ["--import", "tsx", "scripts/ready-made.ts"]))
    throw new CommandError("The engine and the recordings could not be packed.");
}

/** The page itself asks for the gzip copies. The Brotli ones are slow to make, and the server can do without them. */
export function ensureTestable() {
  process.env.RETURN_THIS_SKIP_COMPRESSION = "1";
  buildIfStale();
  compress("--gzip-only");
}

/**
 * The compressed copies are a third of a cold build's work, and the server can do without them. So they are left to a
 * process in the background, which Ctrl+C ends too.
 */
export function ensureServable() {
  process.env.RETURN_THIS_SKIP_COMPRESSION = "1";
  buildIfStale();
  const child = spawn(process.execPath, [compressOut], { stdio: "ignore" }).on("error", () => {});
  child.unref();
  lowerPriority(child);
}
