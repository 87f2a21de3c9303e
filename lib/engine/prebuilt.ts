import type { Analysis } from "../report/analysis";
import type { Compilation } from "../language";

/** All that the build worked out for an example, so that the browser can run it unedited with no compiler. */
export interface Prebuilt {
  compiled: Compilation;
  analysis: Analysis;
}
