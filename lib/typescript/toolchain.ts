import type { BundleResult } from "./bundle/bundle";
import type { Files } from "../program/files";
import type { PackageName } from "../libraries/packages";
import type { Job, SandboxEvent } from "../sandbox/protocol";
import type { Checker } from "./checker";

export type Question = Exclude<keyof Checker, "addTypes">;

/** Starts a program, and returns a function that ends it. `onCrash` means that the sandbox itself died. */
export type Execute = (job: Job, onEvent: (event: SandboxEvent) => void, onCrash: () => void) => () => void;

/** The compiler, the bundler and a place to run: what a host provides, in Node or in the browser. */
export interface Engine {
  ask<Name extends Question>(name: Name, ...args: Parameters<Checker[Name]>): Promise<ReturnType<Checker[Name]>>;
  bundle(files: Files): Promise<BundleResult>;
  packageCode(name: PackageName): Promise<string>;
  sandbox(): Promise<Execute>;
}
