import { once } from "node:events";
import { folders } from "./build/folders";
import { generateContent, generateEngine } from "./build/generate";
import { startNext } from "./build/next";
import { buildServiceWorker } from "./build/offline";
import { buildSearchIndex } from "./build/search-index";
import { precompress } from "./server/precompress.js";
import { hashInputs, writeBuildStamp } from "./setup/build-stamp.js";
import { takeBuildFlags } from "./setup/build-flags.js";

takeBuildFlags();
const inputs = hashInputs();

console.log("Bundling the editor and the compilers…");
await generateEngine();

console.log("Recording the examples…");
const failures = await generateContent();
for (const failure of failures) console.error(failure.message);
if (failures.length > 0) process.exit(1);

const [status] = await once(startNext(["build"]), "exit");
if (status !== 0) process.exit(1);

console.log("Indexing and compressing…");
await buildSearchIndex(folders.out);
await buildServiceWorker(folders.out);
await precompress(folders.out);
writeBuildStamp(folders.out, inputs);
console.log(`The site is in ${folders.out}/.`);
