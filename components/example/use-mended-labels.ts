import { useEffect, useMemo, useState } from "react";
import type { mendedLabels } from "@/lib/reader/copy/mended-labels";
import { type LineGuide, noGuide } from "@/lib/reader/editor/line-guide";
import type { ExampleModel } from "./use-example";

/** The guide, with each label struck out whose mistake the reader has mended. */
export function useMendedLabels(model: ExampleModel, guide: LineGuide | undefined): LineGuide | undefined {
  const { session, state, isEdited, activeFile } = model;
  const [find, setFind] = useState<typeof mendedLabels>();
  useEffect(() => {
    if (!isEdited) return;
    import("@/lib/reader/copy/mended-labels").then(
      (loaded) => setFind(() => loaded.mendedLabels),
      () => {},
    );
  }, [isEdited]);

  const { files, types, typedFiles, run, ranFiles } = state;
  const problems = typedFiles === files ? types?.problems : undefined;
  const ending = ranFiles === files ? run?.ending : undefined;
  return useMemo(() => {
    const mended = (isEdited && find?.(activeFile, session.original.files, { problems, ending })) || [];
    if (mended.length === 0) return guide;
    const { declarations, ...rest } = guide ?? noGuide;
    const held = declarations.filter(
      (overlay) => !mended.some(({ start, end }) => start <= overlay.start && overlay.start < end),
    );
    const struck = mended.map(({ start, end }) => ({
      start: start + activeFile.text.slice(start, end).search(/\S/),
      end,
      className: "label-mended",
    }));
    return { ...rest, declarations: [...held, ...struck] };
  }, [isEdited, find, activeFile, session, problems, ending, guide]);
}
