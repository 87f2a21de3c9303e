import type { BundleResult } from "./bundle/bundle";
import type { Files } from "../program/files";
import type { ProgramOptions } from "../report/analysis";
import type { Execute } from "../sandbox/protocol";
import type { Checker } from "./checker";

export type Question = Exclude<keyof Checker, "addTypes" | "typesNeeded">;

/** These are answered from the syntax alone, so a run never waits for types to arrive. */
export function needsTypes(question: keyof Checker): boolean {
  return !["instrument", "programOptions", "fallbackBundle"].includes(question);
}

/** The compiler, the bundler and a place to run: what a host provides, in Node or in the browser. */
export interface Toolchain {
  ask<Name extends Question>(name: Name, ...args: Parameters<Checker[Name]>): Promise<ReturnType<Checker[Name]>>;
  bundle(files: Files, options?: ProgramOptions): Promise<BundleResult>;
  /** The scripts of the packages that these imports lead to, by id. */
  packageScripts(specifiers: string[]): Promise<Record<string, string>>;
  sandbox(): Promise<Execute>;
}
