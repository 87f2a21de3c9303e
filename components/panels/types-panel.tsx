import { memo, type ReactNode } from "react";
import { isPython } from "@/lib/program/files";
import type { TypeAnswer } from "@/lib/report/analysis";
import type { TypeReport } from "@/lib/report/report";

interface TypesPanelProps {
  types: TypeReport | undefined;
  file: string;
  trouble: string | undefined;
}

export function NoTypes({ trouble }: { trouble: string | undefined }): ReactNode {
  return <p className="empty">{trouble ? "The types could not be checked." : "Checking the types…"}</p>;
}

export const TypesPanel = memo(function TypesPanel({ types, file, trouble }: TypesPanelProps): ReactNode {
  if (!types) return <NoTypes trouble={trouble} />;
  const queries = types.queries.filter((query) => query.file === file);
  const declarations = types.declarations.filter((declaration) => declaration.file === file);
  return (
    <>
      <Answers title="Asked with ^?" answers={queries} />
      <Answers title="Declarations" answers={declarations} />
      {queries.length === 0 && (
        <p className="empty">
          Write <code>{isPython(file) ? "# ^?" : "// ^?"}</code> under any name to ask for its type.
        </p>
      )}
    </>
  );
});

function Answers({ title, answers }: { title: string; answers: TypeAnswer[] }): ReactNode {
  if (answers.length === 0) return null;
  return (
    <>
      <p className="panel-heading">{title}</p>
      <ul className="answers">
        {answers.map(({ line, text }, index) => (
          <li key={index}>
            <span className="line-number">
              <span className="visually-hidden">Line </span>
              {line}
            </span>
            <code>{text || "Nothing above this ^? has a type."}</code>
          </li>
        ))}
      </ul>
    </>
  );
}
