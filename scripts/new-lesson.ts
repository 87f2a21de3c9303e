import path from "node:path";
import { type LessonRequest, type NewLesson, ScaffoldError, scaffoldLesson } from "../lib/course/build/scaffold";
import { routeOf } from "../lib/course/routes";
import { folders } from "./build/folders";
import { runScript } from "./build/run-script";
import { CommandError } from "./server/command.js";
import { buildFlagsHelp, commandFor, quoted, readOtherFlags, takeBuildFlags } from "./setup/build-flags.js";

const usage = `Usage: ${commandFor("new-lesson")} [slug] [options]

Makes a working lesson with two examples and an exercise. The slug is its address: /lessons/<slug>/.

  --title <text>      Its title (default: the slug, in words)
  --part <name>       The part to end with it, by folder or title (default: the last). A new name makes a new part
${buildFlagsHelp(["content"])}. It is made if need be`;

function makeLesson(request: LessonRequest): NewLesson {
  try {
    return scaffoldLesson(folders.content, request, folders.own);
  } catch (error) {
    const isUsersToMend = error instanceof ScaffoldError || (error as NodeJS.ErrnoException).syscall;
    throw isUsersToMend ? new CommandError((error as Error).message) : error;
  }
}

await runScript(async () => {
  takeBuildFlags(["content"], { makesContent: true });
  const { values, positionals } = readOtherFlags(usage, { title: { type: "string" }, part: { type: "string" } }, true);
  if (positionals.length > 1)
    throw new CommandError(`Give one slug, such as retry-policies, and put -- before it.\n\n${usage}`);

  const { slug, folder, newPartFile } = makeLesson({ ...values, slug: positionals[0] });
  const content = folders.own && folders.own !== process.env.INIT_CWD ? ` --content ${quoted(folders.own)}` : "";
  if (!positionals[0]) console.log(`No slug was given, so this lesson is "${slug}". Rename its folder to change that.`);
  if (newPartFile) console.log(`Made a new part. Describe it in ${newPartFile}.`);
  console.log(`Made the lesson in ${folder}.

  Write it:  ${path.join(folder, "lesson.mdx")}
  See it:    ${(commandFor("dev") + content).replace(/ --$/, "")}, then open ${routeOf("lesson", slug)}
  Check it:  ${commandFor("check")} ${slug}${content}`);
});
