import { spawnSync } from "node:child_process";
import {
  closeSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { decodeText } from "../program/decode-text";
import type { Run } from "../report/run";
import { runPython } from "./testing/programs";

const content = fileURLToPath(new URL("../../content/", import.meta.url));
const twins = readdirSync(content, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".py"))
  .map((file) => ({ file, source: decodeText(readFileSync(join(content, file)), file) }));

const hasPython = spawnSync("python3", ["-c", "import sys; sys.exit(sys.version_info < (3, 11))"]).status === 0;

// One traceback, or several joined by "raise ... from"; an exception group's is indented throughout.
const TRACEBACK =
  /(?:Traceback \(most recent call last\):\n(?: .*\n)+.*\n(?:\n(?:The above|During handling).*\n\n)?)+| {2}\+ Exception Group.*\n(?: .*\n)+/;

function runUnderPython(source: string): { output: string; traceback?: string } {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "return-this-cpython-")));
  // One file takes both streams, to keep their order.
  const log = openSync(join(folder, "log"), "w");
  try {
    writeFileSync(join(folder, "main.py"), source);
    const { status } = spawnSync("python3", ["-I", "-u", "-X", "utf8", "main.py"], {
      cwd: folder,
      stdio: ["ignore", log, log],
      timeout: 20_000,
    });
    const text = readFileSync(join(folder, "log"), "utf8")
      .replaceAll(folder + sep, "")
      .replaceAll("\r\n", "\n");
    if (status === 0) return { output: text };
    // Finalisers can print after the traceback.
    return { output: text.replace(TRACEBACK, ""), traceback: TRACEBACK.exec(text)?.[0] };
  } finally {
    closeSync(log);
    rmSync(folder, { recursive: true });
  }
}

const printed = ({ lines, ending }: Run) => ({ output: lines.map(({ text }) => `${text}\n`).join(""), ending });

test.each(twins)("$file prints the same traced, untraced and under python3", async ({ source }) => {
  const traced = printed(await runPython(source));
  expect(printed(await runPython(source, false))).toEqual(traced);
  if (!hasPython) return;
  const { output, ending } = traced;
  const traceback = ending?.how === "threw" ? expect.stringContaining(ending.text.split(". Did you")[0]!) : undefined;
  expect(runUnderPython(source)).toEqual({ output, traceback });
});
