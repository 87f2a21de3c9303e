import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { stringify } from "yaml";
import { copyFiles } from "../../program/node/copy-files.js";
import { slugProblem } from "./outline";
import { type Entry, readOverlay } from "./overlay";
import { readText, slugOfName } from "./read";

const template = fileURLToPath(new URL("../../../templates/lesson", import.meta.url));

/** The request cannot be met. Nothing has been written. */
export class ScaffoldError extends Error {}

export interface LessonRequest {
  slug?: string;
  title?: string;
  /** A part's slug, folder name or title. If none matches, it is the title of a new part. */
  part?: string;
}

export interface NewLesson {
  slug: string;
  folder: string;
  /** The part.json, if the part is new too. */
  newPartFile?: string;
}

/**
 * Copies the template to the end of a part: the last part, unless another is named. With a team's folder it writes
 * only there, and the team's first lesson begins a part of its own.
 */
export function scaffoldLesson(stock: string, request: LessonRequest, own?: string): NewLesson {
  const partsFolder = path.join(own ?? stock, "lessons");
  const { parts } = readOverlay({ stock, own });
  const used = new Map(parts.flatMap(({ lessons }) => lessons).map((lesson) => [lesson.slug, lesson.path]));
  const slug = request.slug ?? freeSlug(used);
  const problem = slugProblem(slug, used.get(slug));
  const isStock = own && parts.some(({ lessons }) => lessons.some((lesson) => lesson.slug === slug && !lesson.isOwn));
  if (problem)
    throw new ScaffoldError(
      problem + (isStock ? ` To replace it, copy its folder into a part in ${partsFolder}.` : ""),
    );
  const title = request.title?.trim() ?? titleOf(slug);
  if (!title) throw new ScaffoldError("The title cannot be empty.");

  const partName = request.part?.trim();
  const known =
    partName === undefined
      ? parts.findLast(({ isOwn }) => isOwn || !own)
      : parts.find((part) => [part.path, part.replaces ?? part.path].flatMap(namesOf).includes(slugOf(partName)));
  const part = known
    ? path.join(partsFolder, path.basename(known.path))
    : makePart(partsFolder, parts, partName ?? (own ? "Our lessons" : "Lessons"));
  const folder = path.join(part, nextName(known?.lessons ?? [], slug));
  copyFiles(template, folder);
  const file = path.join(folder, "lesson.mdx");
  writeFileSync(
    file,
    readText(file).replace(/^title: .*\n/m, () => stringify({ title }, { lineWidth: 0 })),
  );
  return { slug, folder, newPartFile: known ? undefined : path.join(part, "part.json") };
}

function freeSlug(used: ReadonlyMap<string, string>): string {
  let slug = "new-lesson";
  for (let count = 2; used.has(slug); count++) slug = `new-lesson-${count}`;
  return slug;
}

function namesOf(part: string): string[] {
  const name = path.basename(part);
  const file = path.join(part, "part.json");
  // Read loosely: a fault in one part.json is for the content check to report, and need not stop this.
  const title = existsSync(file) ? /"title"\s*:\s*"(.*?)(?<!\\)"/.exec(readText(file))?.[1] : undefined;
  return [name, slugOfName(name), title ?? name].map(slugOf);
}

function makePart(partsFolder: string, parts: Entry[], name: string): string {
  const slug = slugOf(name);
  if (!slug) throw new ScaffoldError(`"${name}" cannot name a part. It needs a letter or a digit.`);
  const folder = path.join(partsFolder, nextName(parts, slug));
  const part = { title: name === slug ? titleOf(slug) : name, description: "One sentence on what this part covers." };
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, "part.json"), `${JSON.stringify(part, null, 2)}\n`);
  return folder;
}

/** Counts in tens, which leaves room to put something between. */
function nextName(siblings: Entry[], slug: string): string {
  const numbers = siblings.map((entry) => Number.parseInt(path.basename(entry.path)) || 0);
  return `${Math.floor(Math.max(0, ...numbers) / 10) * 10 + 10}-${slug}`;
}

function slugOf(name: string): string {
  return (name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join("-");
}

function titleOf(slug: string): string {
  return slug.charAt(0).toUpperCase() + slug.slice(1).replaceAll("-", " ");
}
