import type { Language } from "../language";
import type { Execute } from "../sandbox/protocol";
import type { Checker } from "./checker";
import type { TypeScriptCode } from "./compile";

export type Question = Exclude<keyof Checker, "addTypes" | "typesNeeded">;

/** The compiler, the bundler and a place to run: what a host provides, in Node or in the browser. */
export interface Toolchain {
  ask<Name extends Question>(name: Name, ...args: Parameters<Checker[Name]>): Promise<ReturnType<Checker[Name]>>;
  compile: Language<TypeScriptCode>["compile"];
  /** The scripts of the packages that these imports lead to, by id. */
  packageScripts(specifiers: string[]): Promise<Record<string, string>>;
  sandbox(): Promise<Execute>;
}
