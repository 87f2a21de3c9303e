import type { Files } from "../program/files";
import type { Checker } from "./checker";
import type { Planned } from "./instrument/plan";
import type { Boot, WorkerMessage, WorkerRequest } from "./protocol";

export interface InterpreterWorker {
  post(request: WorkerRequest): void;
  /** Says whether an answer is due, since silence is the only sign of some deaths. */
  setBusy(isBusy: boolean): void;
  end(): void;
}

export interface WorkerHost {
  boot: Boot;
  startWorker(onMessage: (message: WorkerMessage) => void, onDeath: () => void): InterpreterWorker;
  onStarting?(isStarting: boolean): void;
  /** Keeps the snapshot for the next process. */
  saveSnapshot?(snapshot: Uint8Array): void;
}

/** What differs between the build and the browser: where the checker and the interpreter run. */
export interface Toolchain {
  ask<Name extends keyof Checker>(name: Name, ...args: Parameters<Checker[Name]>): Promise<ReturnType<Checker[Name]>>;
  /** Needs only a parser, so that a run does not wait for the checker. */
  plan(files: Files): Promise<Planned>;
  /** Fetches what an interpreter needs. */
  workerHost(): Promise<WorkerHost>;
}
