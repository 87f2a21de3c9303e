"use client";

import type { ReactNode } from "react";
import { answers, askAgain } from "@/lib/reader/storage";
import { withCode } from "../example/try-button";
import { Link } from "../ui/link";
import { useStored } from "../ui/use-store";

export interface ListedQuestion {
  /** Its example's. */
  id: string;
  href: string;
  pageTitle: string;
  text: string;
  wrongChoices: string[];
}

/** A question stays here until it is answered rightly. */
export function MissedQuestions({ questions }: { questions: ListedQuestion[] }): ReactNode {
  const isMissed = ({ id, wrongChoices }: ListedQuestion): boolean =>
    wrongChoices.some((choice) => choice === answers.peek(id)?.choice);
  const missedIds = useStored(
    () => questions.flatMap((question) => (isMissed(question) ? question.id : [])).join("\n"),
    "",
  );
  const missed = questions.filter(({ id }) => missedIds.split("\n").includes(id));
  if (missed.length === 0)
    return <p>None. A question that you get wrong is listed here, so that you can try it again.</p>;

  return (
    <ul className="missed-questions">
      {missed.map(({ id, href, pageTitle, text }) => (
        <li key={id}>
          <p>
            <small>{pageTitle}</small>
            {withCode(text)}
          </p>
          <Link className="button" href={href} onClick={() => askAgain(id)}>
            Ask me again<span className="visually-hidden">: {pageTitle}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
