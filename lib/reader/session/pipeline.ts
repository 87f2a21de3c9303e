export { fetchPrebuilt } from "../../engine/browser/prebuilt";
export { checkExercise } from "../../engine/check-exercise";
export { compile, runCompiled } from "../../engine/run-program";
export { presentAll, presentGoodNews } from "./present";
