import type { Files } from "../program/files";
import type { Analysis } from "../report/analysis";
import type { Assist, Place } from "../report/assist";
import { analyze } from "./analysis/analyze";
import * as assist from "./analysis/assist";
import { pythonVersion } from "./environment";
import { createParser } from "./pyright/parser";
import { createPyright, type PyrightBundle } from "./pyright/pyright";
import { type Declaration, findDeclarations } from "./syntax/comments";

type Question = "hover" | "completions" | "completionDetails" | "signatureHelp";
type Answers = { [Name in Question]: (...args: Parameters<Assist[Name]>) => Awaited<ReturnType<Assist[Name]>> };

/** All that needs Pyright. The browser keeps it in a worker. */
export interface Checker extends Answers {
  analyze(files: Files): Analysis;
  /** Each file's `# @…` comments. */
  declarations(files: Files): Declaration[][];
}

export function createChecker(bundle: PyrightBundle, version = pythonVersion): Checker {
  const open = createPyright(bundle, version);
  const parse = createParser(bundle);
  return {
    analyze: (files) => analyze(open(files)),
    declarations: (files) => files.map(parse).map(findDeclarations),
    hover: (...[files, file, offset]: Place) => assist.hover(open(files), file, offset),
    completions: (...[files, file, offset]: Place) => assist.completions(open(files), file, offset),
    completionDetails: (files, file, offset, name) => assist.completionDetails(open(files), file, offset, name),
    signatureHelp: (...[files, file, offset]: Place) => assist.signatureHelp(open(files), file, offset),
  };
}
