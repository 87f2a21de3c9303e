import type { ReactNode } from "react";
import type { RecordedPython } from "@/lib/course/page";
import { spanOfLine } from "@/lib/program/edits";
import { SourceFile } from "./source-file";

export function PythonFile({ python: { file, output, thrown, types, errors } }: { python: RecordedPython }): ReactNode {
  const notes = types.map(({ line, name, type }) => ({ line, text: `${name}: ${type}`, kind: "answer" as const }));
  const overlays = errors.map(({ line }) => ({
    ...spanOfLine([file], { file: file.name, line }),
    className: "squiggle-error",
  }));
  return (
    <SourceFile file={file} notes={notes} overlays={overlays}>
      <div className="output" data-pagefind-ignore="">
        <p className="output-head">Python prints</p>
        <div className="printed">
          {output}
          {thrown && (
            <p className="output-note is-error">
              Line {thrown.line}: {thrown.name}: {thrown.message}
            </p>
          )}
        </div>
        {errors.length > 0 && <p className="output-head">Pyright reports</p>}
        {errors.map(({ line, rule, message }, index) => (
          <p key={index} className="printed">
            Line {line}: {message} ({rule})
          </p>
        ))}
      </div>
    </SourceFile>
  );
}
