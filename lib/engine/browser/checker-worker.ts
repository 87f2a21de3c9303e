import type { Catalog } from "../../libraries/packages";
import type { Libs } from "../../typescript/analysis/workspace";
import type { Files } from "../../program/files";
import { type Checker, createChecker } from "../../typescript/checker";
import type { Question } from "../../typescript/toolchain";
import { serveRequests } from "./serve-requests";

/** Filled in when this worker is bundled. */
declare const LIBS: Libs;
declare const CATALOG: Catalog;

const checker = createChecker(LIBS, CATALOG);

export type CheckerWorker = Checker & {
  /** Answers, unless the program needs types that are not among those sent. One request serves for both. */
  answer(name: Question, args: [Files, ...unknown[]], sent: string[]): { answer: unknown } | { lacking: string[] };
};

const handlers: CheckerWorker = {
  ...checker,
  answer(name, args, sent) {
    const lacking = checker.typesNeeded(args[0]).filter((id) => !sent.includes(id));
    return lacking.length > 0 ? { lacking } : { answer: Reflect.apply(checker[name], undefined, args) };
  },
};

serveRequests(handlers);
