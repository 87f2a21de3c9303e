// Node 20 does not apply a loader to a worker's first file, so this one loads the TypeScript.
import { tsImport } from "tsx/esm/api";

await tsImport("./worker.ts", import.meta.url);
