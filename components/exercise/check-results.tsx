import type { ReactNode } from "react";
import type { Files } from "@/lib/program/files";
import type { Checked } from "./use-check";

interface CheckResultsProps {
  checked: Checked | undefined;
  files: Files;
  wasSolved: boolean;
}

function summaryOf({ checked, files, wasSolved }: CheckResultsProps): string {
  if (!checked) return wasSolved ? "You have solved this exercise." : "Edit the code, then press Check.";
  if (checked.isUnderWay || !checked.results) return checked.trouble ?? "Checking…";
  const passed = checked.results.filter(({ failure }) => !failure).length;
  const score = `${passed} of ${checked.results.length} checks pass`;
  if (checked.files !== files) return `${score}ed before your last edit.`;
  return passed === checked.results.length ? `${score}. Solved.` : `${score}.`;
}

export function CheckResults(props: CheckResultsProps): ReactNode {
  const results = props.checked?.results;
  const isSolved = props.checked ? results?.every(({ failure }) => !failure) : props.wasSolved;
  return (
    <div className="check-results needs-script" data-pagefind-ignore="">
      <p role="status" className={isSolved ? "check-summary is-solved" : "check-summary"}>
        {summaryOf(props)}
      </p>
      {results && (
        <ul>
          {results.map(({ name, kind, failure }) => (
            <li key={name} data-check={failure ? "failed" : "passed"}>
              <span className="visually-hidden">{failure ? "Failed: " : "Passed: "}</span>
              {name} <span className="check-kind">{kind}</span>
              {failure && (
                <dl>
                  <dt>Expected</dt>
                  <dd>{failure.expected}</dd>
                  <dt>But</dt>
                  <dd>{failure.actual}</dd>
                </dl>
              )}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
