import type { Course, LearningPath, LessonSummary } from "../../course/types";
import type { Progress } from "./progress";

interface Signature {
  name?: string;
  at?: number;
}

/** Progress as Markdown: through the whole course part by part, or along one path. */
export function mentorSummary(
  course: Course,
  progress: Progress,
  path?: LearningPath,
  { name, at }: Signature = {},
): string {
  const all = course.parts.flatMap((part) => part.lessons);
  const onPath = (slugs: string[]) => slugs.flatMap((slug) => all.filter((lesson) => lesson.slug === slug));
  const sections = path ? [{ title: `Path: ${path.title}`, lessons: onPath(path.lessons) }] : course.parts;
  const lessons = sections.flatMap((section) => section.lessons);
  const exercises = lessons.filter((lesson) => lesson.hasExercise);
  const read = lessons.filter(({ slug }) => progress.read.has(slug));
  const solved = exercises.filter(({ slug }) => progress.solved.has(slug));
  const lastOpened = all.find(({ slug }) => slug === progress.lastVisit?.slug);

  const blocks = [
    `# ${escape(course.title)}: my progress`,
    ...(name ? [`Name: ${escape(name)}`] : []),
    ...(at === undefined ? [] : [`Date: ${new Date(at).toLocaleDateString("en-GB", { dateStyle: "long" })}`]),
    `Lessons read: ${read.length} of ${lessons.length}. Exercises solved: ${solved.length} of ${exercises.length}.`,
    ...(lastOpened ? [`Last opened: ${escape(lastOpened.title)}`] : []),
    ...sections.flatMap((section) => [
      `## ${escape(section.title)}`,
      section.lessons.map((lesson) => listItem(lesson, progress)).join("\n"),
    ]),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function listItem({ slug, title, hasExercise }: LessonSummary, { read, solved }: Progress): string {
  const exercise = hasExercise ? ` (exercise ${solved.has(slug) ? "solved" : "not solved yet"})` : "";
  return `- [${read.has(slug) ? "x" : " "}] ${escape(title)}${exercise}`;
}

/** Titles such as `Promise<this>` would otherwise be read as markup. */
function escape(text: string): string {
  return text.replace(/[\\`*_[\]<>&~]/g, "\\$&");
}
