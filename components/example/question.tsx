import { type ReactNode, useId, useState } from "react";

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

interface QuestionProps extends QuestionContent {
  isAnswered: boolean;
  onAnswer(): void;
}

/** All of it is always in the page. The stylesheet holds the reasons back, unless there is no script to show them. */
export function Question({ text, choices, answersAreCode, isAnswered, onAnswer }: QuestionProps): ReactNode {
  const [chosen, setChosen] = useState<ChoiceProps>();
  const [showsAll, setShowsAll] = useState(false);
  const textId = useId();
  const Answer = answersAreCode ? "code" : "span";
  const verdict = !isAnswered ? "Predict" : !chosen ? "Uncovered" : chosen.right ? "Right" : "Not quite";

  function choose(choice: ChoiceProps | undefined): void {
    if (isAnswered) return;
    setChosen(choice);
    onAnswer();
  }

  return (
    <div className="question" role="group" aria-labelledby={textId} data-predict={isAnswered ? "answered" : "open"}>
      <p className="question-verdict" aria-live="polite" data-pagefind-ignore="">
        {verdict}
      </p>
      <div id={textId} className="question-text">
        {text}
      </div>
      <ul aria-live="polite" data-pagefind-ignore="">
        {choices.map((choice) => (
          <li
            key={choice.answer}
            className={`choice ${choice.right ? "is-right" : "is-wrong"}${showsAll || choice === chosen || choice.right ? "" : " is-aside"}`}
          >
            <button type="button" aria-disabled={isAnswered} onClick={() => choose(choice)}>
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
        data-pagefind-ignore=""
        onClick={() => (isAnswered ? setShowsAll(!showsAll) : choose(undefined))}
      >
        {!isAnswered ? "Show me" : showsAll ? "Fewer choices" : "All choices"}
      </button>
    </div>
  );
}
