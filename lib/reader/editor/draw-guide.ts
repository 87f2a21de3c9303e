import { type editor, Range } from "monaco-editor/editor";
import { documents, rangeOf } from "./documents";
import type { LineGuide } from "./line-guide";

/** Monaco's own folding uses this, but its public types leave it out. */
type HidingEditor = editor.ICodeEditor & { setHiddenAreas(ranges: Range[], source: unknown, force: boolean): void };

const hoverMessage = { value: "This says that the next line's mistake is deliberate. It is not part of the program." };

/** Gives the function that draws a guide in Monaco. A fold leaves an empty row, on which the page puts its button. */
export function guideDrawer(instance: editor.ICodeEditor): (guide: LineGuide) => void {
  const decorations = instance.createDecorationsCollection();
  let zones: string[] = [];
  let hidesLines = false;

  return ({ marks, folds, declarations, alias }) => {
    const model = instance.getModel();
    if (!model) return;
    instance.updateOptions({ ariaLabel: `Code of ${alias ?? documents.get(model)!.name}` });
    decorations.set([
      ...marks.map(({ line, kind }) => ({
        range: new Range(line, 1, line, 1),
        options: { isWholeLine: true, className: `line-${kind}`, linesDecorationsClassName: `gutter-${kind}` },
      })),
      ...declarations.map(({ className, ...span }) => ({
        range: rangeOf(model, span),
        options: { inlineClassName: className, hoverMessage: className.includes("mended") ? null : hoverMessage },
      })),
    ]);

    if (!hidesLines && folds.length === 0) return;
    hidesLines = folds.length > 0;
    const ranges = folds.map(({ first, last }) => new Range(first, 1, last, 1));
    (instance as HidingEditor).setHiddenAreas(ranges, undefined, true);
    instance.changeViewZones((accessor) => {
      for (const zone of zones) accessor.removeZone(zone);
      zones = folds.map(({ first }) => {
        const domNode = document.createElement("div");
        return accessor.addZone({ afterLineNumber: first - 1, heightInLines: 1, showInHiddenAreas: true, domNode });
      });
    });
    instance.render();
  };
}
