import { execFile } from "node:child_process";

export interface Exit {
  /** The exit code, or the signal that ended the process. */
  code: number | string;
  stdout: string;
  stderr: string;
}

const env = {} as NodeJS.ProcessEnv;

/** Runs the Node that is running the tests, with none of this machine's settings. The time limit only catches a hang. */
export function runNode(args: readonly string[], cwd: string): Promise<Exit> {
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, env, timeout: 170_000, maxBuffer: 2 ** 24 }, (error, stdout, stderr) => {
      resolve({ code: error ? (error.code ?? error.signal ?? "unknown") : 0, stdout, stderr });
    });
  });
}
