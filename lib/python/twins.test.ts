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
import { describe, expect, test } from "vitest";
import { recorder } from "../course/build/fixtures/examples";
import { readPythonProgram } from "../course/build/twins";
import type { Files } from "../program/files";
import type { Run } from "../report/run";
import { runPython } from "./testing/programs";

const content = fileURLToPath(new URL("../../content/", import.meta.url));
const twins = readdirSync(content, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".py"))
  .map((file) => ({ file, files: readPythonProgram(join(content, file)).map(({ name, text }) => ({ name, text })) }));

/** By its real path: the one on PATH may be a version manager's script, which is slow to start. */
const python = spawnSync("python3", ["-c", "import sys; sys.version_info >= (3, 11) and print(sys.executable)"], {
  encoding: "utf8",
}).stdout?.trim();

// One traceback, or several joined by "raise ... from"; an exception group's is indented throughout.
const TRACEBACK =
  /(?:Traceback \(most recent call last\):\n(?: .*\n)+.*\n(?:\n(?:The above|During handling).*\n\n)?)+| {2}\+ Exception Group.*\n(?: .*\n)+/;

function runUnderPython(files: Files): { output: string; traceback?: string } {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "return-this-cpython-")));
  // One file takes both streams, to keep their order.
  const log = openSync(join(folder, "log"), "w");
  try {
    const renamed = files.map((file, index) => (index === 0 ? { ...file, name: "main.py" } : file));
    for (const { name, text } of renamed) writeFileSync(join(folder, name), text);
    const { status } = spawnSync(python, ["-E", "-s", "-B", "-u", "-X", "utf8", "main.py"], {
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

describe.each(twins)("$file", ({ files }) => {
  const record = async () => (await recorder.example(files)).run;

  test("prints the same traced and untraced", async () => {
    const traced = await record();
    expect(traced.chain.untraced).toBeUndefined();
    const texts = Object.fromEntries(files.map(({ name, text }) => [name, text]));
    expect(printed(await runPython(texts, false))).toEqual(printed(traced));
  });

  test.skipIf(!python)("prints the same under python3, 3.11 or later", async () => {
    const { output, ending } = printed(await record());
    const traceback = ending?.how === "threw" ? expect.stringContaining(ending.text.split(". Did you")[0]!) : undefined;
    expect(runUnderPython(files)).toEqual({ output, traceback });
  });
});
