import { analyze } from "./analysis/analyze";
import { completionDetails, completions, hover, signatureHelp } from "./analysis/assist";
import { fixes } from "./analysis/fixes";
import { definition, format, mentions } from "./analysis/refactor";
import { createWorkspace, type Libs, type OpenProgram } from "./analysis/workspace";
import { checksTypes } from "./checks/checks-types";
import { judgeTypes } from "./checks/type-checks";
import type { Catalog } from "../libraries/packages";
import type { Files } from "../program/files";

/** Everything that needs types. It lives in a worker in the browser, and in the process in Node. */
export function createChecker(libs: Libs, catalog: Catalog) {
  const workspace = createWorkspace({ ...libs, files: { ...libs.files, ...checksTypes } }, catalog);
  const opening =
    <Args extends unknown[], Result>(ask: (program: OpenProgram, ...args: Args) => Result) =>
    (files: Files, ...args: Args): Result =>
      ask(workspace.open(files), ...args);
  return {
    addTypes: workspace.addTypes,
    typesNeeded: workspace.typesNeeded,
    analyze: opening(analyze),
    judgeTypes: opening(judgeTypes),
    hover: opening(hover),
    completions: opening(completions),
    completionDetails: opening(completionDetails),
    signatureHelp: opening(signatureHelp),
    fixes: opening(fixes),
    definition: opening(definition),
    mentions: opening(mentions),
    format: opening(format),
  };
}

export type Checker = ReturnType<typeof createChecker>;
