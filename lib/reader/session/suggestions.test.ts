import { expect, test } from "vitest";
import { hunksBetween } from "../../course/build/differences";
import { placeGuide, rowOf } from "../editor/line-guide";
import { appliedSuggestion, toggleSuggestion } from "./suggestions";

const program = (...lines: string[]) => [{ name: "main.ts", text: `${lines.join("\n")}\n` }];
const original = program("a", "b", "c", "d");
const suggestions = Object.entries({
  upper: program("A", "b", "c", "d"),
  both: program("A", "b", "c", "D"),
  cut: program("a", "b", "d"),
}).map(([id, changed]) => ({ id, hunks: hunksBetween(original, changed) }));
const toggle = (id: string, files = original, last?: ReturnType<typeof toggleSuggestion>) =>
  toggleSuggestion(suggestions, id, { files, original, last });

test("a suggestion is made among the reader's edits, and undone among later ones", () => {
  expect(toggle("upper", program("a", "mine", "c", "d"))).toMatchObject({
    after: program("A", "mine", "c", "d"),
    displacesEdits: false,
  });
  expect(toggle("upper", program("A", "mine", "c", "d", "more")).after).toEqual(program("a", "mine", "c", "d", "more"));
});

test("one suggestion takes the place of another, even one that it contains", () => {
  expect(appliedSuggestion(suggestions, original)).toBeUndefined();
  const both = toggle("both", toggle("upper").after).after;
  expect(appliedSuggestion(suggestions, both)?.id).toBe("both");
  expect(toggle("cut", both).after).toEqual(program("a", "b", "d"));
  expect(toggle("upper", both).after).toEqual(program("A", "b", "c", "d"));
});

test("edits that are in the way are displaced, and undoing gives them back", () => {
  const mine = program("all mine");
  const made = toggle("cut", mine);
  expect(made).toMatchObject({ after: program("a", "b", "d"), displacesEdits: true });
  expect(toggle("cut", made.after, made).after).toBe(mine);
});

test("a fold follows its lines through an edit, and opens when they change", () => {
  const [start] = program("a", "b", "c", "// @throws Error", "d");
  const comparison = { since: "old.ts", marks: [], folds: [{ first: 1, last: 3 }] };
  const guide = { declarations: ["// @throws Error"], comparison, suggestions: [] };
  const place = (text: string) =>
    placeGuide(guide, { name: "main.ts", text }, { original: start!, applied: undefined });

  expect(place(`new\n${start!.text}`).folds).toEqual([{ first: 2, last: 4, label: "3 lines, as in old.ts" }]);
  expect(place(start!.text.replace("b", "B")).folds).toEqual([]);
  expect(rowOf(5, place(start!.text))).toBe(3);
});
