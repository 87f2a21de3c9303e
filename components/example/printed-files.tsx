import type { ReactNode } from "react";
import type { HighlightedFile } from "@/lib/course/page";
import type { SourceFile } from "@/lib/program/files";
import { lineNotes } from "@/lib/reader/editor/annotations";
import type { TypeReport } from "@/lib/report/report";
import { CodeLines } from "../code/code-lines";
import { useTokens } from "../code/use-tokens";
import type { ExampleModel } from "./use-example";
import { useIsPrinting } from "./use-is-printing";

interface PrintedFilesProps {
  model: ExampleModel;
  recorded: HighlightedFile[];
}

/** Every file, whole, in place of the tabs and the editor. It is in the page only while that is being printed. */
export function PrintedFiles({ model: { state }, recorded }: PrintedFilesProps): ReactNode {
  if (!useIsPrinting()) return null;
  const types = state.typedFiles === state.files ? state.types : undefined;
  return (
    <div className="printed-files">
      {state.files.map((file) => (
        <Listing key={file.name} file={file} recorded={recorded} types={types} />
      ))}
    </div>
  );
}

function Listing({
  file,
  recorded,
  types,
}: {
  file: SourceFile;
  recorded: HighlightedFile[];
  types?: TypeReport;
}): ReactNode {
  const code = { text: file.text.trimEnd(), tokens: useTokens(file, recorded) };
  return (
    <>
      <p className="file-name">{file.name}</p>
      <pre className="code-block">
        <CodeLines code={code} notes={types && lineNotes(types, file.name, file.text)} />
      </pre>
    </>
  );
}
