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
import { basename, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { recorder } from "../course/build/fixtures/examples";
import { decodeText } from "../program/decode-text";
import type { Run } from "../report/run";
import { runPython } from "./testing/programs";

const content = fileURLToPath(new URL("../../content/", import.meta.url));
const twins = readdirSync(content, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".py"))
  .map((file) => ({ file, source: decodeText(readFileSync(join(content, file)), file) }));

/** By its real path: the one on PATH may be a version manager's script, which is slow to start. */
const python = spawnSync("python3", ["-c", "import sys; sys.version_info >= (3, 11) and print(sys.executable)"], {
  encoding: "utf8",
}).stdout?.trim();

// One traceback, or several joined by "raise ... from"; an exception group's is indented throughout.
const TRACEBACK =
  /(?:Traceback \(most recent call last\):\n(?: .*\n)+.*\n(?:\n(?:The above|During handling).*\n\n)?)+| {2}\+ Exception Group.*\n(?: .*\n)+/;

function runUnderPython(source: string): { output: string; traceback?: string } {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "return-this-cpython-")));
  // One file takes both streams, to keep their order.
  const log = openSync(join(folder, "log"), "w");
  try {
    writeFileSync(join(folder, "main.py"), source);
    const { status } = spawnSync(python, ["-I", "-u", "-X", "utf8", "main.py"], {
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

const printed = ({ lines, ending }: Pick<Run, "lines" | "ending">) => ({
  output: lines.map(({ text }) => `${text}\n`).join(""),
  ending,
});

test.each(twins)("$file prints the same traced, untraced and under python3", async ({ file, source }) => {
  const name = basename(file);
  const traced = printed((await recorder.example([{ name, text: source }])).run);
  expect(printed(await runPython({ [name]: source }, false))).toEqual(traced);
  if (!python) return;
  const { output, ending } = traced;
  const traceback = ending?.how === "threw" ? expect.stringContaining(ending.text.split(". Did you")[0]!) : undefined;
  expect(runUnderPython(source)).toEqual({ output, traceback });
});
