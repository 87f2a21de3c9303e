import type { BundleResult } from "./bundle/bundle";
import type { Files } from "../program/files";
import type { PackageName } from "../libraries/packages";
import type { Execute } from "../sandbox/protocol";
import type { Checker } from "./checker";

export type Question = Exclude<keyof Checker, "addTypes">;

/** The compiler, the bundler and a place to run: what a host provides, in Node or in the browser. */
export interface Toolchain {
  ask<Name extends Question>(name: Name, ...args: Parameters<Checker[Name]>): Promise<ReturnType<Checker[Name]>>;
  bundle(files: Files): Promise<BundleResult>;
  packageCode(name: PackageName): Promise<string>;
  sandbox(): Promise<Execute>;
}
