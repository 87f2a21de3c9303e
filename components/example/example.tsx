"use client";

import { type ReactNode, useMemo, useState } from "react";
import type { Guide, Suggestion } from "@/lib/course/guide";
import type { RecordedExample } from "@/lib/course/page";
import { type Files, sameFiles } from "@/lib/program/files";
import { applyHunks } from "@/lib/program/passages";
import { placeGuide } from "@/lib/reader/editor/line-guide";
import type { PanelName } from "../panels/panel-tabs";
import { Notice } from "../ui/notice";
import { Question, type QuestionContent } from "./question";
import { useSuggestions, withCode } from "./try-button";
import { useExample } from "./use-example";
import { Workbench } from "./workbench";

interface ExampleProps {
  example: RecordedExample;
  panel?: PanelName;
  question?: QuestionContent;
}

const emptyGuide: Guide = { declarations: [], suggestions: [] };

/** An example in a lesson: a workbench, with the lesson's question, marks and suggested changes. */
export function Example({ example, panel, question }: ExampleProps): ReactNode {
  const model = useExample(example);
  const { activeFile, isEdited, state } = model;
  const { guide = emptyGuide, files } = example;
  const { applied, toggle } = useSuggestions(model, guide.suggestions);

  const [isCovered, setIsCovered] = useState(question !== undefined);
  // Whoever runs or edits the code wants to see what it does.
  if (isCovered && (isEdited || state.status !== "recorded")) setIsCovered(false);

  const lineGuide = useMemo(
    () => placeGuide(guide, activeFile, { original: files[0]!, applied, hidesDeclarations: isCovered }),
    [guide, activeFile, files, applied, isCovered],
  );
  const since = lineGuide.marks === guide.comparison?.marks && guide.comparison.since;

  return (
    <Workbench
      model={model}
      panel={applied?.panel ?? panel}
      guide={lineGuide}
      legend={since && <span className="legend">differs from {since}</span>}
      isCovered={isCovered}
      question={
        question && !isEdited && <Question {...question} isAnswered={!isCovered} onAnswer={() => setIsCovered(false)} />
      }
      above={
        applied && (
          <Notice actions={{ Undo: () => toggle(applied.id) }}>{noticeFor(applied, files, state.files)}</Notice>
        )
      }
    />
  );
}

/** A result was proved for the original code, and may not hold for the reader's. */
function noticeFor({ hunks, result }: Suggestion, original: Files, current: Files): ReactNode {
  if (!sameFiles(applyHunks(original, hunks) ?? [], current))
    return "The suggested change is made, and your edits are kept.";
  return withCode(result ?? "The suggested change is made.");
}
