import path from "node:path";
import { parseArgs } from "node:util";
import { ContentError } from "../lib/course/build/failure";
import { type LessonRequest, ScaffoldError, scaffoldLesson } from "../lib/course/build/scaffold";
import { routeOf } from "../lib/course/routes";
import { folders } from "./build/folders";

const usage = `Usage: npm run new-lesson -- [slug] [options]

Makes a working lesson with two examples and an exercise. The slug is its address: /lessons/<slug>/.

  --title <text>  Its title (default: the slug, in words)
  --part <name>   The part to end with it, by folder or title (default: the last). A new name makes a new part
  --help          Show this text`;

function readRequest(): LessonRequest & { help?: boolean } {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { title: { type: "string" }, part: { type: "string" }, help: { type: "boolean", short: "h" } },
    });
    if (positionals.length > 1) throw new Error("Give one slug, such as retry-policies, and put -- before it.");
    return { ...values, slug: positionals[0] };
  } catch (error) {
    throw new ScaffoldError(`${(error as Error).message}\n\n${usage}`);
  }
}

function makeLesson(request: LessonRequest): void {
  const { slug, folder, newPartFile } = scaffoldLesson(folders.content, request);
  if (!request.slug) console.log(`No slug was given, so this lesson is "${slug}". Rename its folder to change that.`);
  if (newPartFile) console.log(`Made a new part. Describe it in ${newPartFile}.`);
  console.log(`Made the lesson in ${folder}.

  Write it:  ${path.join(folder, "lesson.mdx")}
  See it:    npm run dev, then open ${routeOf("lesson", slug)}
  Check it:  npm run check -- ${slug}`);
}

try {
  const request = readRequest();
  if (request.help) console.log(usage);
  else makeLesson(request);
} catch (error) {
  if (!(error instanceof ScaffoldError || error instanceof ContentError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
