export { checkExercise } from "../../engine/check-exercise";
export { compile, runCompiled } from "../../engine/run-program";
export { reportRun, reportTypes, typedChain } from "../../report/report";
export { carryTypes } from "./carry-types";
