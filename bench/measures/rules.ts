import { execFileSync } from "node:child_process";
import { projectRoot } from "../../scripts/setup/project.js";
import type { Row } from "../table";
import type { Times } from "../time-rules";

/** In a process of its own, as a run of ESLint is. In a shared one, each sample would pay for the last one's garbage. */
function takeSample(): [small: Times, large: Times] {
  const args = ["--import", "tsx", "bench/time-rules.ts"];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: projectRoot, encoding: "utf8" }));
}

export async function measureRules(_sites: unknown, runs: number): Promise<Row[]> {
  const pairs = Array.from({ length: runs }, takeSample);
  const samples = pairs.map(([, large]) => large.linting);
  return [
    {
      name: "All the rules on 1,000 builder files",
      unit: "ms",
      samples,
      against: { name: "type check", samples: pairs.map(([, large]) => large.checking) },
      target: { atMost: 0.5 },
    },
    {
      name: "Ten times the files: all the rules",
      unit: "ms",
      samples,
      against: { name: "100 files", samples: pairs.map(([small]) => small.linting) },
      target: { atMost: 12 },
    },
  ];
}
