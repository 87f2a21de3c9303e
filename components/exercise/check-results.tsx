import { type ReactNode, useEffect, useRef } from "react";
import { routeOf } from "@/lib/course/routes";
import type { Files } from "@/lib/program/files";
import type { CheckResult, Failure, ListedCheck } from "@/lib/report/checks";
import { usePlace } from "../course/course-context";
import { Link } from "../ui/link";
import type { Checked } from "./use-check";

interface CheckBarProps {
  slug: string;
  checked: Checked | undefined;
  files: Files;
  wasSolved: boolean;
  onCheck(): void;
}

function summaryOf({ checked, files, wasSolved }: CheckBarProps): { text: string; isSolved?: boolean } {
  if (!checked && wasSolved) return { text: "You have solved this exercise.", isSolved: true };
  if (!checked) return { text: "Edit the code, then press Check." };
  if (checked.isUnderWay || !checked.results) return { text: checked.trouble ?? "Checking…" };
  const passed = checked.results.filter(({ failure }) => !failure).length;
  const score = `${passed} of ${checked.results.length} checks pass`;
  if (checked.files !== files) return { text: `${score}ed before your last edit.` };
  return passed === checked.results.length ? { text: `${score}. Solved.`, isSolved: true } : { text: `${score}.` };
}

/** Check and its verdict. Where the checks cannot stand beside the code, it stays in view, with the first failure. */
export function CheckBar(props: CheckBarProps): ReactNode {
  const { text, isSolved } = summaryOf(props);
  const { next } = usePlace(props.slug);
  const failed = props.checked?.results?.find(({ failure }) => failure);
  const bar = useRef<HTMLDivElement>(null);

  // A phone's keyboard slides the window over the page, and `sticky` alone would leave the bar above it.
  useEffect(() => {
    const follow = (): void => bar.current?.style.setProperty("--window-top", `${visualViewport!.offsetTop}px`);
    const listening = new AbortController();
    for (const type of ["scroll", "resize"])
      visualViewport?.addEventListener(type, follow, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    <div ref={bar} className="check-bar needs-script">
      <div>
        <p role="status" className={isSolved ? "check-summary is-solved" : "check-summary"}>
          {text}
        </p>
        {isSolved && (
          <Link href={next ? routeOf("lesson", next.slug) : "/progress/"}>
            {next ? `Go on to the next lesson: ${next.title}` : "See your progress"}
          </Link>
        )}
      </div>
      <button type="button" className="button primary" onClick={props.onCheck}>
        Check
      </button>
      {failed && (
        <details className="first-failure" open={props.checked!.files === props.files}>
          <summary>{failed.name}</summary>
          <Mismatch {...failed.failure!} />
        </details>
      )}
    </div>
  );
}

export function CheckList({ listed, results }: { listed: ListedCheck[]; results?: CheckResult[] }): ReactNode {
  const rows: CheckResult[] = results ?? listed;
  return (
    <ul className="check-results" aria-label="Checks">
      {rows.map(({ name, kind, failure }) => (
        <li key={kind + name} data-check={results && (failure ? "failed" : "passed")}>
          {results && <span className="visually-hidden">{failure ? "Failed: " : "Passed: "}</span>}
          {name} {kind === "types" && <span className="check-kind">types</span>}
          {failure && <Mismatch {...failure} />}
        </li>
      ))}
    </ul>
  );
}

function Mismatch({ expected, actual }: Failure): ReactNode {
  return (
    <dl className="mismatch">
      <dt>Expected</dt>
      <dd>{expected}</dd>
      <dt>But</dt>
      <dd>{actual}</dd>
    </dl>
  );
}
