import type ts from "typescript";
import type { RuleEdit } from "../rule";

/** The workspace blanks the `@`, so that the compiler still reports the error. */
export const EXPECT_ERROR = /^[ \t]*\/\/[ \t]*@?ts-expect-error\b/m;

/** Once the error at `node` is mended, a comment above it that expects the error would be an error itself. */
export function removeExpectError(node: ts.Node): RuleEdit[] {
  const file = node.getSourceFile();
  const starts = file.getLineStarts();
  for (let line = file.getLineAndCharacterOfPosition(node.getStart()).line; line > 0; line--) {
    const [start = 0, end = 0] = starts.slice(line - 1, line + 1);
    const above = file.text.slice(start, end);
    if (EXPECT_ERROR.test(above)) return [{ file, start, end, text: "" }];
    if (!above.trimStart().startsWith("//")) break;
  }
  return [];
}
