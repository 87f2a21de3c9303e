import { watch } from "node:fs";
import { folders } from "./build/folders";
import { generateContent, generateEngine } from "./build/generate";
import { startNext } from "./build/next";

async function record(): Promise<void> {
  try {
    const failures = await generateContent();
    for (const failure of failures) console.error(failure.message);
    console.log(failures.length === 0 ? "The content is up to date." : `Faults in the content: ${failures.length}.`);
  } catch (error) {
    // A file can vanish between being listed and being read. The change that removed it starts another pass.
    console.error(error);
  }
}

await generateEngine();
let recording = record();
await recording;

// An editor saves in several steps, so changes are gathered for a moment.
let gathering: NodeJS.Timeout | undefined;
watch(folders.content, { recursive: true }, () => {
  clearTimeout(gathering);
  gathering = setTimeout(() => (recording = recording.then(record)), 100);
});

const next = startNext(["dev", "--hostname", "127.0.0.1", ...process.argv.slice(2)]);
next.on("exit", (status) => process.exit(status ?? 0));
for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => next.kill(signal));
