import { readFileSync } from "node:fs";
import path from "node:path";
import type { Identity } from "../identity";
import type { Page, PageKind, RecordedExample } from "../page";
import type { Starter } from "../starter";
import type { Course } from "../types";

// What the build recorded, for the routes to read. Server only.

function read<T>(name: string): T {
  return JSON.parse(readFileSync(path.join(process.cwd(), ".generated", `${name}.json`), "utf8"));
}

export function readCourse(): Course {
  return read("course");
}

export function readIdentity(): Identity {
  return read("identity");
}

export function readPage(kind: PageKind, slug: string): Page {
  return read(`${kind}.${slug}`);
}

export function readPlayground(): RecordedExample {
  return read("playground");
}

/** Content need not have a Python program for the playground. */
export function readPythonPlayground(): RecordedExample | undefined {
  return read<RecordedExample | null>("playground.python") ?? undefined;
}

export function readStarters(): Starter[] {
  return read("starters");
}
