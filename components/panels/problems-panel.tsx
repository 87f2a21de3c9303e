import type { ReactNode } from "react";
import type { TextEdit } from "@/lib/program/edits";
import type { Problem } from "@/lib/report/analysis";
import type { Fix } from "@/lib/report/assist";
import { lessonExplaining } from "@/lib/course/explained-in";
import { lessonsOf } from "@/lib/course/order";
import { routeOf } from "@/lib/course/routes";
import { useCourse } from "../course/course-context";
import { Link } from "../ui/link";
import { NoTypes } from "./types-panel";

interface ProblemsPanelProps {
  problems: Problem[] | undefined;
  /** The compiler's, best first. A rule's own comes with its problem. */
  fixes: ReadonlyMap<Problem, Fix[]>;
  trouble: string | undefined;
  showFiles: boolean;
  onGoTo(problem: Problem): void;
  onFix(edits: TextEdit[]): void;
}

const mostFixes = 3;

export function ProblemsPanel({ problems, fixes, trouble, showFiles, onGoTo, onFix }: ProblemsPanelProps): ReactNode {
  const course = useCourse();
  if (!problems) return <NoTypes trouble={trouble} />;
  if (problems.length === 0) return <p className="empty">No problems.</p>;

  return (
    <ul className="problems">
      {problems.map((problem, index) => {
        const { code, line, file, message, severity, declared, fix } = problem;
        const offered = fix ? [fix] : (fixes.get(problem)?.slice(0, mostFixes) ?? []);
        const slug = lessonExplaining(course, code, message);
        const lesson = lessonsOf(course).find((candidate) => candidate.slug === slug);
        return (
          <li key={index} className={`problem is-${severity}`} data-code={code} data-line={line}>
            <p className="problem-head">
              <code>{code}</code>
              {/* Its ::after covers the row, so a click anywhere on the row goes to the code. */}
              <button type="button" className="text-button problem-place" onClick={() => onGoTo(problem)}>
                {showFiles ? `${file}:${line}` : `Line ${line}`}
              </button>
              {declared && <span className="problem-declared">on purpose</span>}
            </p>
            <p className="problem-message">{message}</p>
            {(offered.length > 0 || lesson) && (
              <p className="problem-actions">
                {offered.map(({ title, edits }) => (
                  <button key={title} type="button" className="button needs-script" onClick={() => onFix(edits)}>
                    Quick fix: {title}
                  </button>
                ))}
                {lesson && <Link href={routeOf("lesson", lesson.slug)}>Related lesson: {lesson.title}</Link>}
              </p>
            )}
          </li>
        );
      })}
    </ul>
  );
}
