import "./polyfills";

export { createRuntime } from "./runtime";
