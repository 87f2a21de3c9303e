import { isBuildFresh } from "./build-stamp.js";
import { npm } from "./project.js";

export function ensureBuilt() {
  if (isBuildFresh()) return;
  console.log("Building the site…");
  npm("run", "build");
}
