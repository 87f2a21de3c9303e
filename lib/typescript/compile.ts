import type { Compilation } from "../language";
import { type Package, packageImports } from "../libraries/packages";
import type { Files } from "../program/files";
import type { ProgramOptions } from "../report/analysis";
import { emptyRun } from "../report/run";
import type { LinkPlan } from "../report/trace";
import { programOptions } from "./analysis/program-options";
import type { Bundle, BundleResult } from "./bundle/bundle";
import { instrument } from "./instrument/instrument";

export interface TypeScriptCode extends Bundle {
  plan: LinkPlan[];
  /** What it imports from outside itself. */
  packages: string[];
}

/** Makes a program ready to run. It reads only the syntax, so a run never waits for types to arrive. */
export async function compile(
  files: Files,
  trace: boolean,
  packages: readonly Package[],
  bundle: (files: Files, options: ProgramOptions) => Promise<BundleResult>,
): Promise<Compilation<TypeScriptCode>> {
  const traced = trace ? instrument(files) : { files, sites: emptyRun().sites, plan: [] };
  // Directives and decorators both begin with @.
  const options = files.some(({ text }) => text.includes("@")) ? programOptions(files, packages) : {};
  const result = await bundle(traced.files, options);
  if ("bundle" in result)
    return { sites: traced.sites, code: { ...result.bundle, plan: traced.plan, packages: packageImports(files) } };
  if (traced.plan.length === 0) return result;
  // A message should be about the code as the reader wrote it. If that builds, the fault is the rewrite's.
  const plain = await compile(files, false, packages, bundle);
  const untraced = "the inspector could not rewrite it, which is a fault of the inspector's";
  return "error" in plain ? plain : { ...plain, sites: { ...plain.sites, untraced } };
}
