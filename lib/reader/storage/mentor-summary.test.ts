import { expect, test } from "vitest";
import type { Course } from "../../course/types";
import { mentorSummary } from "./mentor-summary";

const lesson = (slug: string, title: string, hasExercise: boolean) => ({
  slug,
  title,
  hasExercise,
  description: "",
  minutes: 5,
});
const course: Course = {
  title: "Return This",
  description: "",
  parts: [
    { title: "Basics", description: "", lessons: [lesson("a", "Return this", true), lesson("b", "Branches", false)] },
    { title: "Async", description: "", lessons: [lesson("c", "Promise<this>", true)] },
  ],
  paths: [],
  recipes: [],
  pages: [],
  explainedIn: {},
};
const progress = { read: new Set(["a", "b", "gone"]), solved: new Set(["a"]), lastVisit: { slug: "b", at: 0 } };

test("lists the course by part, and counts only its own lessons", () => {
  expect(mentorSummary(course, progress)).toBe(`# Return This: my progress

Lessons read: 2 of 3. Exercises solved: 1 of 2.

Last opened: Branches

## Basics

- [x] Return this (exercise solved)
- [x] Branches

## Async

- [ ] Promise\\<this\\> (exercise not solved yet)
`);
});

test("follows a path in its own order", () => {
  const summary = mentorSummary(course, progress, { slug: "p", title: "Short", description: "", lessons: ["c", "b"] });
  expect(summary).toContain("Lessons read: 1 of 2. Exercises solved: 0 of 1.");
  expect(summary).toMatch(/## Path: Short\n\n- \[ \] Promise.*\n- \[x\] Branches\n$/);
});

test("can carry a name, as text, and a date", () => {
  const summary = mentorSummary(course, progress, undefined, { name: "<Ada>", at: new Date(2026, 11, 20).getTime() });
  expect(summary).toContain("my progress\n\nName: \\<Ada\\>\n\nDate: 20 December 2026\n");
});
