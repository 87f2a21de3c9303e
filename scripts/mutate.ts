import { existsSync } from "node:fs";
import path from "node:path";
import { createCache } from "../lib/course/build/cache";
import { readExercise } from "../lib/course/build/exercise";
import { collecting, ContentError } from "../lib/course/build/failure";
import { type Counts, mutateExercise } from "../lib/course/build/mutate";
import { readOutline, recipesFor } from "../lib/course/build/outline";
import { folders } from "./build/folders";
import { runScript } from "./build/run-script";
import { loadTeamPackages } from "./build/team-packages";
import { buildFlagsHelp, readOtherFlags, takeBuildFlags } from "./setup/build-flags.js";

const usage = `Usage: npm run mutate -- [slug…] [options]

Makes small mistakes in each exercise's solution, and reports those that its checks miss.
It takes the lessons named, or else all of them; with --content, all of your own.

${buildFlagsHelp(["content"])}`;

function summary({ failed, hung, equivalent, survived }: Counts): string {
  const total = failed + hung + equivalent + survived;
  return `${total} mutants: ${failed} fail, ${hung} hang, ${equivalent} equivalent, ${survived} missed.`;
}

await runScript(async () => {
  takeBuildFlags(["content"]);
  const slugs: string[] = readOtherFlags(usage, {}, true).positionals;
  await loadTeamPackages();

  const faults: ContentError[] = [];
  const outline = await readOutline(folders.content, faults, folders.own);
  const lessons = outline.sources
    .filter(({ kind, folder }) => kind === "lesson" && existsSync(path.join(folder, "exercise")))
    .filter(({ slug, isOwn }) => (slugs.length > 0 ? slugs.includes(slug) : isOwn || !folders.own));
  for (const slug of slugs.filter((each) => !lessons.some((lesson) => lesson.slug === each)))
    faults.push(
      new ContentError(folders.own ?? folders.content, 1, `No lesson with an exercise has the slug "${slug}".`),
    );

  const cache = createCache(folders.recordings);
  const totals: Counts = { failed: 0, hung: 0, equivalent: 0, survived: 0 };
  for (const lesson of lessons) {
    await collecting(faults, async () => {
      const report = await mutateExercise(readExercise(lesson, recipesFor(lesson.isOwn, outline)), cache);
      console.log(`${lesson.slug}: ${summary(report.counts)}`);
      faults.push(...report.faults);
      for (const fate of Object.keys(totals) as (keyof Counts)[]) totals[fate] += report.counts[fate];
    });
  }

  for (const fault of faults) console.error(fault.message);
  console.log(`In all, ${summary(totals)}`, faults.length === 0 ? "No faults." : `Faults: ${faults.length}.`);
  process.exitCode = faults.length === 0 ? 0 : 1;
});
