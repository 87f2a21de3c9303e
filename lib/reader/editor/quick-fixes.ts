import { editor, languages, Range } from "monaco-editor/editor";
import { sameFiles } from "../../program/files";
import { documents, rangeOf } from "./documents";

/** The page makes the change, because a fix can reach a file that has not been opened. */
const applyFix = "course.applyFix";

export function registerQuickFixes(languageId: string): void {
  editor.registerCommand(applyFix, (_, apply: () => void) => apply());
  languages.registerCodeActionProvider(languageId, {
    async provideCodeActions(model, range) {
      const document = documents.get(model);
      if (!document) return;
      const { name, assist, problems } = document;
      const files = document.files();
      const here = problems.filter((problem) => Range.areIntersectingOrTouching(rangeOf(model, problem), range));
      const starts = new Set(here.filter(({ severity }) => severity === "error").map(({ start }) => start));
      const asked = await Promise.all(
        [...starts].map((start) => assist.fixes?.(files, name, start).catch(() => []) ?? []),
      );
      const actions = [...here.flatMap(({ fix }) => fix ?? []), ...asked.flat()].map(({ title, edits }, index) => ({
        title,
        kind: "quickfix",
        isPreferred: index === 0,
        command: { id: applyFix, title, arguments: [() => sameFiles(files, document.files()) && document.edit(edits)] },
      }));
      return { actions, dispose() {} };
    },
  });
}
