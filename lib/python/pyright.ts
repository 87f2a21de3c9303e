import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { PythonRecording } from "./types";

export interface PyrightFindings {
  errors: PythonRecording["errors"];
  /** What the first `reveal_type` call printed. */
  revealed?: string;
}

interface Diagnostic {
  file: string;
  severity: "error" | "warning" | "information";
  message: string;
  rule?: string;
  range?: { start: { line: number } };
}

const config = {
  pythonVersion: "3.11",
  pythonPlatform: "Linux",
  typeCheckingMode: "standard",
  // Pyright ships stubs for popular packages, and would only warn about importing one.
  reportMissingModuleSource: "error",
};

const fileName = (index: number): string => `example${index}.py`;

/** Checks every source in one run of Pyright, since starting it is most of the cost. */
export async function analyse(sources: readonly string[]): Promise<Map<string, PyrightFindings>> {
  const folder = await mkdtemp(join(tmpdir(), "return-this-python-"));
  try {
    await writeFile(join(folder, "pyrightconfig.json"), JSON.stringify(config));
    for (const [index, source] of sources.entries()) await writeFile(join(folder, fileName(index)), source);
    const diagnostics = await runPyright(folder);
    return new Map(
      sources.map((source, index) => [
        source,
        summarise(diagnostics.filter(({ file }) => basename(file) === fileName(index))),
      ]),
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function runPyright(folder: string): Promise<Diagnostic[]> {
  const pyright = createRequire(import.meta.url).resolve("pyright/index.js");
  // An English report, and no python3 through which to see the packages installed on this machine.
  const options = { cwd: folder, env: { ...process.env, LC_ALL: "en_US", PATH: folder }, maxBuffer: Infinity };
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [pyright, "--outputjson", "--project", folder], options, (error, stdout, stderr) => {
      // It exits with 1 whenever it finds an error, so only a missing report means that it failed.
      try {
        resolve((JSON.parse(stdout) as { generalDiagnostics: Diagnostic[] }).generalDiagnostics);
      } catch {
        reject(new Error(`Pyright gave no report. ${stderr || stdout}`, { cause: error }));
      }
    });
  });
}

function summarise(diagnostics: Diagnostic[]): PyrightFindings {
  const errors = diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ range, rule, message }) => ({
      line: (range?.start.line ?? 0) + 1,
      rule: rule ?? "syntax",
      // Pyright indents its explanations with non-breaking spaces.
      message: message.replaceAll("\u00a0", " "),
    }))
    .sort((a, b) => a.line - b.line);
  const revealed = diagnostics
    .filter(({ severity }) => severity === "information")
    .map(({ message }) => /^Type of ".*?" is "(.*)"$/s.exec(message)?.[1])
    .find((type) => type !== undefined);
  return { errors, revealed };
}
