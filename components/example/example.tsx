"use client";

import { type ReactNode, useEffect, useMemo } from "react";
import type { Guide, Suggestion } from "@/lib/course/guide";
import type { RecordedExample } from "@/lib/course/page";
import { type Files, sameFiles } from "@/lib/program/files";
import { applyHunks } from "@/lib/program/passages";
import { neutralName } from "@/lib/reader/editor/conceal";
import { placeGuide } from "@/lib/reader/editor/line-guide";
import { isQuestionOpen } from "@/lib/reader/storage";
import type { PanelName } from "../panels/panel-tabs";
import { Notice } from "../ui/notice";
import { PrintedFiles } from "./printed-files";
import { type Asked, Question, type QuestionContent, showAnswer, useIsOpen } from "./question";
import { useSuggestions, withCode } from "./try-button";
import { useExample } from "./use-example";
import { Workbench } from "./workbench";

interface ExampleProps {
  example: RecordedExample;
  panel?: PanelName;
  question?: QuestionContent;
  /** The question, if any, of the example that this one is marked against. */
  comparedWith?: Asked;
}

const emptyGuide: Guide = { declarations: [], suggestions: [] };

/** An example in a lesson: a workbench, with the lesson's question, marks and suggested changes. */
export function Example({ example, panel, question, comparedWith }: ExampleProps): ReactNode {
  const model = useExample(example);
  const { activeFile, isEdited, state } = model;
  const { id, guide = emptyGuide, files } = example;
  const { applied, toggle } = useSuggestions(model, guide.suggestions);

  const asked = useMemo(
    () => question && { id, choices: question.choices.map(({ answer }) => answer) },
    [id, question],
  );
  const isOpen = useIsOpen(asked);
  // Whoever runs or edits the code wants to see what it does.
  const isUsed = isEdited || state.status !== "recorded";
  const isCovered = isOpen && !isUsed;
  useEffect(() => {
    if (asked && isUsed && isQuestionOpen(asked.id, asked.choices)) showAnswer(asked);
  }, [asked, isUsed]);

  const hidesSince = useIsOpen(comparedWith);
  const lineGuide = useMemo(() => {
    const original = files[0]!;
    const given = guide.comparison;
    const comparison = given && hidesSince ? { ...given, since: neutralName(given.since) } : given;
    const placed = placeGuide({ ...guide, comparison }, activeFile, { original, applied });
    const alias = isCovered && activeFile.name === original.name ? neutralName(original.name) : undefined;
    return { ...placed, alias, since: placed.marks === comparison?.marks && comparison.since };
  }, [guide, activeFile, files, applied, isCovered, hidesSince]);

  return (
    <Workbench
      model={model}
      panel={applied?.panel ?? panel}
      guide={lineGuide}
      legend={lineGuide.since && <span className="legend">differs from {lineGuide.since}</span>}
      isCovered={isCovered}
      question={question && !isEdited && <Question {...question} asked={asked!} isAnswered={!isCovered} />}
      above={
        applied && (
          <Notice actions={{ Undo: () => toggle(applied.id) }}>{noticeFor(applied, files, state.files)}</Notice>
        )
      }
    >
      <PrintedFiles model={model} recorded={files} />
    </Workbench>
  );
}

/** A result was proved for the original code, and may not hold for the reader's. */
function noticeFor({ hunks, result }: Suggestion, original: Files, current: Files): ReactNode {
  if (!sameFiles(applyHunks(original, hunks) ?? [], current))
    return "The suggested change is made, and your edits are kept.";
  return withCode(result ?? "The suggested change is made.");
}
