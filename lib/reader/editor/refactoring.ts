import { type editor, languages, type Position } from "monaco-editor/editor";
import type { Mentions } from "../../report/assist";
import { documents, rangeOf } from "./documents";

const isName = /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

async function mentionsAt(model: editor.ITextModel, position: Position): Promise<Mentions> {
  const { assist, files, name } = documents.get(model) ?? {};
  const found = await assist?.mentions?.(files!(), name!, model.getOffsetAt(position));
  return found ?? { refusal: "Names cannot be changed together here." };
}

export function registerRefactoring(languageId: string): void {
  languages.registerRenameProvider(languageId, {
    async resolveRenameLocation(model, position) {
      const found = await mentionsAt(model, position);
      const offset = model.getOffsetAt(position);
      const here =
        "mentions" in found &&
        found.mentions.find(
          ({ file, start, end }) => file === documents.get(model)?.name && start <= offset && offset <= end,
        );
      const range = rangeOf(model, here || { start: offset, end: offset });
      return {
        range,
        text: model.getValueInRange(range),
        rejectReason: "refusal" in found ? found.refusal : undefined,
      };
    },
    // The page makes the change, because a file that has not been opened has no model.
    async provideRenameEdits(model, position, newName) {
      if (!isName.test(newName)) return { edits: [], rejectReason: `"${newName}" cannot be a name.` };
      const document = documents.get(model);
      const files = document?.files();
      const found = await mentionsAt(model, position);
      if ("refusal" in found) return { edits: [], rejectReason: found.refusal };
      const edits = found.mentions.map(({ before = "", after = "", ...span }) => ({
        ...span,
        text: before + newName + after,
      }));
      // Later, since Monaco takes a change to the text as the end of the renaming.
      setTimeout(() => files === document?.files() && document?.edit(edits));
      return { edits: [] };
    },
  });

  languages.registerDocumentFormattingEditProvider(languageId, {
    async provideDocumentFormattingEdits(model) {
      const { assist, files, name } = documents.get(model) ?? {};
      const edits = (await assist?.format?.(files!(), name!).catch(() => undefined)) ?? [];
      return edits.map((edit) => ({ range: rangeOf(model, edit), text: edit.text }));
    },
  });
}
