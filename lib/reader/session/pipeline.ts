export { checkExercise } from "../../engine/check-exercise";
export { compile, runCompiled } from "../../engine/run-program";
export { reportRun, reportTypes, typedChain } from "../../report/report";
