import path from "node:path";
import { precompress } from "../server/precompress.js";
import { projectRoot } from "./project.js";

// A program of its own, so that it can run beside the server at a low priority.
await precompress(path.join(projectRoot, "out"), process.argv.includes("--gzip-only") ? { only: ["gzip"] } : {});
