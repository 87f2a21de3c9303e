import type { ReactNode } from "react";
import type { Files } from "@/lib/program/files";
import type { CheckResult, ListedCheck } from "@/lib/report/checks";
import type { Checked } from "./use-check";

interface CheckResultsProps {
  listed: ListedCheck[];
  checked: Checked | undefined;
  files: Files;
  wasSolved: boolean;
}

function summaryOf({ checked, files, wasSolved }: CheckResultsProps): string {
  if (!checked)
    return wasSolved ? "You have solved this exercise." : "Edit the code, then press Check to run these checks.";
  if (checked.isUnderWay || !checked.results) return checked.trouble ?? "Checking…";
  const passed = checked.results.filter(({ failure }) => !failure).length;
  const score = `${passed} of ${checked.results.length} checks pass`;
  if (checked.files !== files) return `${score}ed before your last edit.`;
  return passed === checked.results.length ? `${score}. Solved.` : `${score}.`;
}

export function CheckResults(props: CheckResultsProps): ReactNode {
  const results = props.checked?.results;
  const isSolved = props.checked ? results?.every(({ failure }) => !failure) : props.wasSolved;
  const rows: CheckResult[] = results ?? props.listed;
  return (
    <div className="check-results" data-pagefind-ignore="">
      <p role="status" className={`check-summary needs-script${isSolved ? " is-solved" : ""}`}>
        {summaryOf(props)}
      </p>
      <ul aria-label="Checks">
        {rows.map(({ name, kind, failure }) => (
          <li key={kind + name} data-check={results && (failure ? "failed" : "passed")}>
            {results && <span className="visually-hidden">{failure ? "Failed: " : "Passed: "}</span>}
            {name} {kind === "types" && <span className="check-kind">types</span>}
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
    </div>
  );
}
