import { analyze } from "./analysis/analyze";
import { completionDetails, completions, hover, signatureHelp } from "./analysis/assist";
import { createWorkspace, type OpenProgram, type TypeFiles } from "./analysis/workspace";
import { checksTypes } from "./checks/checks-types";
import { judgeTypes } from "./checks/type-checks";
import type { Files } from "../program/files";
import { instrument } from "./instrument/instrument";

/** Everything that needs the TypeScript compiler. It lives in a worker in the browser, and in the process in Node. */
export function createChecker(libs: TypeFiles) {
  const workspace = createWorkspace({ ...libs, ...checksTypes });
  const opening =
    <Args extends unknown[], Result>(ask: (program: OpenProgram, ...args: Args) => Result) =>
    (files: Files, ...args: Args): Result =>
      ask(workspace.open(files), ...args);
  return {
    addTypes: workspace.addTypes,
    instrument,
    analyze: opening(analyze),
    judgeTypes: opening(judgeTypes),
    hover: opening(hover),
    completions: opening(completions),
    completionDetails: opening(completionDetails),
    signatureHelp: opening(signatureHelp),
  };
}

export type Checker = ReturnType<typeof createChecker>;
