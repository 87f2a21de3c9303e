import { Fragment, type ReactNode } from "react";
import type { TextEdit } from "@/lib/program/edits";
import type { Problem } from "@/lib/report/analysis";
import type { Fix } from "@/lib/report/assist";

const mostNames = 12;

interface UnknownNamesProps {
  /** Each name, with the first problem about it. */
  unknown: ReadonlyMap<string, Problem>;
  fixes: ReadonlyMap<Problem, Fix[]>;
  onFix(edits: TextEdit[]): void;
}

/** The one message for a fragment that uses names which it does not define. */
export function UnknownNames({ unknown, fixes, onFix }: UnknownNamesProps): ReactNode {
  const names = [...unknown.keys()];
  const best = [...unknown.values()].flatMap((problem) => fixes.get(problem)?.[0] ?? []);
  const imports = new Map(best.filter(({ title }) => title.includes(" import from ")).map((fix) => [fix.title, fix]));
  const shown: ReactNode[] = names.slice(0, mostNames).map((name) => <code key={name}>{name}</code>);
  if (names.length > mostNames) shown.push(`${names.length - mostNames} more`);
  return (
    <div className="unknown-names">
      <p>
        This code uses{" "}
        {shown.map((name, index) => (
          <Fragment key={index}>
            {index > 0 && (index < shown.length - 1 ? ", " : " and ")}
            {name}
          </Fragment>
        ))}
        , which it does not define. Add {names.length > 1 ? "their definitions or imports" : "its definition or import"}{" "}
        above the code that needs {names.length > 1 ? "them" : "it"}. A little made-up data will do.
      </p>
      {[...imports.values()].map(({ title, edits }) => (
        <button key={title} type="button" className="button" onClick={() => onFix(edits)}>
          {title}
        </button>
      ))}
    </div>
  );
}
