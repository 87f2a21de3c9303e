import type { Catalog } from "../../libraries/packages";
import type { Libs } from "../../typescript/analysis/workspace";
import type { Files } from "../../program/files";
import { type Checker, createChecker } from "../../typescript/checker";
import { openHeadStart } from "./head-start";
import { serveRequests } from "./serve-requests";

/** Filled in when this worker is bundled. */
declare const LIBS: Libs;
declare const CATALOG: Catalog;

const checker = createChecker(LIBS, CATALOG);
let toBundler: BroadcastChannel | undefined;

export type CheckerWorker = Checker & { connect(name: string): void };

const handlers: CheckerWorker = {
  ...checker,
  connect: (name: string): void => void (toBundler = openHeadStart(name)),
  instrument(files: Files): ReturnType<Checker["instrument"]> {
    const traced = checker.instrument(files);
    toBundler?.postMessage(traced.files);
    return traced;
  },
};

serveRequests(handlers);
