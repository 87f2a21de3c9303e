import { expect, test } from "vitest";
import { neutralName, withoutDeclarations } from "./conceal";
import { placeGuide } from "./line-guide";

test("a covered file loses its declarations, and its marks and folds stay on their lines", () => {
  const lines = ["a", "  // @warns x", "b", "c", "// @throws E", "d", "e"];
  const file = { name: "leak.ts", text: lines.join("\n"), tokens: lines.map((_, index) => [index]) };
  const marks = [5, 6].map((line) => ({ line, kind: "changed" as const }));
  const comparison = { since: "old.ts", marks, folds: [{ first: 1, last: 3 }] };
  const guide = { declarations: ["// @warns x", "// @throws E"], comparison, suggestions: [] };

  expect(withoutDeclarations(file, placeGuide(guide, file, { original: file, applied: undefined }))).toMatchObject({
    file: { text: "a\nb\nc\nd\ne", tokens: [[0], [2], [3], [5], [6]] },
    guide: { marks: [{ line: 4 }], folds: [{ first: 1, last: 2 }], declarations: [] },
    removed: 2,
  });
  expect(["leaked.token.ts", "lost.js"].map(neutralName)).toEqual(["example.ts", "example.js"]);
});
