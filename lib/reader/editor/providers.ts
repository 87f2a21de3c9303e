import { type editor, type IMarkdownString, languages, type Position, Range } from "monaco-editor/editor";
import { sizeProblem } from "../../program/files";
import type { Assist, Place } from "../../report/assist";
import { documents, rangeOf } from "./documents";

const Kind = languages.CompletionItemKind;
const completionKinds: Record<string, languages.CompletionItemKind> = {
  keyword: Kind.Keyword,
  method: Kind.Method,
  function: Kind.Function,
  property: Kind.Field,
  getter: Kind.Field,
  class: Kind.Class,
  interface: Kind.Interface,
  type: Kind.Interface,
  enum: Kind.Enum,
  module: Kind.Module,
  string: Kind.Value,
};

/** Asks the checker about a position. If it cannot answer, the example says why, so the editor offers nothing. */
async function at<T>(
  model: editor.ITextModel,
  position: Position,
  ask: (assist: Assist, place: Place) => Promise<T>,
): Promise<T | undefined> {
  const document = documents.get(model);
  if (!document || sizeProblem(document.files())) return;
  const answer = await ask(document.assist, [document.files(), document.name, model.getOffsetAt(position)]).catch(
    () => undefined,
  );
  return model.isDisposed() ? undefined : answer;
}

function asCode(code: string, languageId: string): IMarkdownString {
  const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return { value: `${fence}${languageId}\n${code}\n${fence}` };
}

/** A doc comment may come from someone else's link, so it must not load an image or become markup. */
function asProse(text: string): IMarkdownString {
  return { value: text.replace(/[\\[<]/g, "\\$&") };
}

export function registerProviders(languageId: string): void {
  languages.registerHoverProvider(languageId, {
    async provideHover(model, position) {
      const hover = await at(model, position, (assist, place) => assist.hover(...place));
      return (
        hover && {
          range: rangeOf(model, hover),
          contents: [asCode(hover.code, languageId), asProse(hover.documentation)],
        }
      );
    },
  });

  languages.registerCompletionItemProvider(languageId, {
    triggerCharacters: ["."],
    provideCompletionItems: (model, position) =>
      at(model, position, async (assist, place) => {
        const { lineNumber, column } = position;
        const wordStart = /#?[\p{L}\p{N}_$]*$/u.exec(model.getLineContent(lineNumber).slice(0, column - 1))!.index;
        const word = new Range(lineNumber, wordStart + 1, lineNumber, column);
        const suggestions = (await assist.completions(...place)).map(({ name, kind, sortText, replaces, imports }) => ({
          label: { label: name, description: imports?.from },
          additionalTextEdits: imports?.edits.map((edit) => ({ range: rangeOf(model, edit), text: edit.text })),
          insertText: name,
          sortText,
          kind: completionKinds[kind] ?? Kind.Variable,
          range: replaces ? rangeOf(model, replaces) : word,
          place,
          assist,
        }));
        return { suggestions };
      }),
    async resolveCompletionItem(item: languages.CompletionItem & { place: Place; assist: Assist }) {
      const details = await item.assist.completionDetails(...item.place, item.insertText).catch(() => undefined);
      return details ? { ...item, detail: details.code, documentation: asProse(details.documentation) } : item;
    },
  });

  languages.registerSignatureHelpProvider(languageId, {
    signatureHelpTriggerCharacters: ["(", ","],
    async provideSignatureHelp(model, position) {
      const help = await at(model, position, (assist, place) => assist.signatureHelp(...place));
      if (!help) return;
      const signatures = help.signatures.map(({ code, documentation, parameters }) => ({
        label: code,
        documentation,
        parameters: parameters.map((label) => ({ label })),
      }));
      return { value: { ...help, signatures }, dispose() {} };
    },
  });
}
