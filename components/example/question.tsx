import { type ReactNode, useId, useState } from "react";
import { answers, isQuestionOpen, recallScript, saveAnswer } from "@/lib/reader/storage";
import { useStored } from "../ui/use-store";
import { useIsHydrated } from "../ui/use-is-hydrated";

export interface ChoiceProps {
  /** `\n`, as two characters, stands between its lines. */
  answer: string;
  right?: boolean;
  /** Why it is right, or why it is tempting. */
  children?: ReactNode;
}

export interface QuestionContent {
  text: ReactNode;
  choices: ChoiceProps[];
  answersAreCode: boolean;
}

/** Enough of a question to look up its answer: its example's id, and each choice's `answer`. */
export interface Asked {
  id: string;
  choices: string[];
}

export function useIsOpen(asked: Asked | undefined): boolean {
  return useStored(() => asked !== undefined && isQuestionOpen(asked.id, asked.choices), asked !== undefined);
}

/** Looking at the result is no new choice, so a question that was missed stays missed. */
export function showAnswer({ id, choices }: Asked): void {
  const earlier = answers.peek(id)?.choice;
  saveAnswer(
    id,
    choices.find((choice) => choice === earlier),
  );
}

interface QuestionProps extends QuestionContent {
  asked: Asked;
  isAnswered: boolean;
}

/** All of it is always in the page. The stylesheet holds the reasons back, unless there is no script to show them. */
export function Question({ text, choices, answersAreCode, asked, isAnswered }: QuestionProps): ReactNode {
  const stored = useStored(() => answers.peek(asked.id), undefined);
  const chosen = choices.find(({ answer }) => isAnswered && answer === stored?.choice);
  const [showsAll, setShowsAll] = useState(false);
  const textId = useId();
  const Answer = answersAreCode ? "code" : "span";
  const isMissed = chosen && !chosen.right;
  const verdict = !isAnswered ? "Predict" : !chosen ? "Uncovered" : isMissed ? "Not quite" : "Right";

  return (
    <div className="question" role="group" aria-labelledby={textId} data-predict={isAnswered ? "answered" : "open"}>
      <Recall id={asked.id} />
      <p className={isMissed ? "question-verdict is-missed" : "question-verdict"} aria-live="polite">
        {verdict}
      </p>
      <div id={textId} className="question-text">
        {text}
      </div>
      <ul aria-live="polite">
        {choices.map((choice) => (
          <li
            key={choice.answer}
            className={`choice ${choice.right ? "is-right" : "is-wrong"}${choice === chosen ? " is-chosen" : showsAll || choice.right ? "" : " is-aside"}`}
          >
            <Recall id={asked.id} choice={choice.answer} />
            <button
              type="button"
              aria-disabled={isAnswered}
              onClick={() => isAnswered || saveAnswer(asked.id, choice.answer)}
            >
              <Answer>{choice.answer.replaceAll("\\n", "\n")}</Answer>
            </button>
            <div className="choice-reason">
              <strong>{choice.right ? "The answer." : choice === chosen ? "Your choice." : "Tempting."}</strong>{" "}
              {choice.children}
            </div>
          </li>
        ))}
      </ul>
      <button
        type="button"
        className="text-button needs-script"
        onClick={() => (isAnswered ? setShowsAll(!showsAll) : showAnswer(asked))}
      >
        {!isAnswered ? "Show me" : showsAll ? "Fewer choices" : "All choices"}
      </button>
    </div>
  );
}

/** Tells the stylesheet of a stored answer before the first paint, so that nothing moves when React reads it too. */
function Recall({ id, choice }: { id: string; choice?: string }): ReactNode {
  if (useIsHydrated()) return null;
  return <script suppressHydrationWarning dangerouslySetInnerHTML={{ __html: recallScript(id, choice) }} />;
}
