import { appendFileSync, copyFileSync, cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { listNumbered, readText } from "../lib/course/build/read";
import { program, splitProgram, tenTimesProgram } from "./program";

/** The added lessons, in the order of the course, which goes on after them. */
export const benchLessons = {
  crowded: "bench-crowded",
  usual: "bench-usual",
  large: "bench-large",
  split: "bench-split",
} as const;
export type BenchLesson = keyof typeof benchLessons;

const exampleFile = /(?<=<Example file=")[^"]+(?=\.ts")/g;

/** Adds copies of the course's first lesson, with the benchmark's program in place of the first example. */
export function addBenchLessons(project: string): void {
  const model = lessonFolders(project)[0]!;
  const part = path.join(project, "content/lessons/0-bench");
  mkdirSync(part);
  writeFileSync(path.join(part, "part.json"), JSON.stringify({ title: "Benchmark", description: "Measured pages." }));

  for (const [index, slug] of Object.values(benchLessons).entries()) {
    const folder = path.join(part, `${index + 1}-${slug}`);
    copyLesson(model, folder);
    writeFileSync(path.join(folder, "order.ts"), slug === benchLessons.large ? tenTimesProgram() : program);
    if (slug === benchLessons.split)
      for (const { name, text } of splitProgram) writeFileSync(path.join(folder, name), text);
    const file = path.join(folder, "lesson.mdx");
    // A question or a comparison is about the file that the lesson gave it.
    const plain = readText(file).replace(/(<Example file="[^"]+")[^>]*?(?:\/>|>[^]*?<\/Example>)/g, "$1 />");
    const prose = plain.replace(/<Example [^>]*>/, '<Example file="order.ts" />');
    writeFileSync(file, slug === benchLessons.crowded ? withTenTimesTheExamples(prose, folder) : prose);
  }
}

/** Adds nine copies of every lesson. Each source gets a comment of its own, so that no recording is shared. */
export function multiplyLessonsByTen(project: string): void {
  for (const original of lessonFolders(project)) {
    for (let copy = 1; copy < 10; copy++) {
      const folder = `${original}-copy-${copy}`;
      copyLesson(original, folder);
      for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
        const comment = { ".ts": "//", ".py": "#" }[path.extname(name)];
        if (comment) appendFileSync(path.join(folder, name), `\n${comment} Copy ${copy}\n`);
      }
    }
  }
}

export function lessonFolders(project: string): string[] {
  const parts = listNumbered(path.join(project, "content/lessons"));
  return parts.flatMap((part) => listNumbered(part.path)).map((lesson) => lesson.path);
}

function copyLesson(from: string, to: string): void {
  cpSync(from, to, { recursive: true });
  const file = path.join(to, "lesson.mdx");
  // Only one lesson may explain each error.
  writeFileSync(file, readText(file).replace(/^explains:.*\n([ \]].*\n)*/m, ""));
}

function withTenTimesTheExamples(prose: string, folder: string): string {
  const end = prose.indexOf("\n", prose.lastIndexOf("<Example "));
  const section = prose.slice(prose.indexOf("<Example "), end);
  const copies = Array.from({ length: 9 }, (_, copy) =>
    section.replace(exampleFile, (name) => {
      copyFileSync(path.join(folder, `${name}.ts`), path.join(folder, `${name}-${copy}.ts`));
      return `${name}-${copy}`;
    }),
  );
  return [prose.slice(0, end), ...copies, prose.slice(end)].join("\n\n");
}
