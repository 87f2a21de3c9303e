import { createCache } from "../lib/course/build/cache";
import { recordContent } from "../lib/course/build/record-content";
import { createRecorder } from "../lib/course/build/recorder";
import { showPage } from "../lib/course/build/show";
import { folders } from "./build/folders";

const args = process.argv.slice(2);
const slugs = args.filter((arg) => arg !== "--show");
const { pages, failures } = await recordContent(
  folders.content,
  createRecorder(createCache(folders.recordings)),
  slugs,
);

if (args.includes("--show")) for (const page of pages) console.log(`${showPage(page)}\n`);
for (const failure of failures) console.error(failure.message);

const count = (of: (page: (typeof pages)[number]["page"]) => number): number =>
  pages.reduce((sum, { page }) => sum + of(page), 0);
console.log(
  `Checked ${pages.length} pages: ${count(({ examples }) => Object.keys(examples).length)} examples,`,
  `${count(({ exercise }) => (exercise ? 1 : 0))} exercises, ${count(({ pythons }) => Object.keys(pythons).length)} Python files.`,
  failures.length === 0 ? "No faults." : `Faults: ${failures.length}.`,
);
process.exitCode = failures.length === 0 ? 0 : 1;
