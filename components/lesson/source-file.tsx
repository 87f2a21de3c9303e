import type { ReactNode } from "react";
import type { HighlightedFile } from "@/lib/course/page";
import { CodeBlock } from "../code/code-block";
import { CopyButton } from "../ui/copy-button";
import { DownloadButton } from "../ui/download";

/** A file to take away, as opposed to one to edit. Its text is folded, and its buttons work without opening it. */
export function SourceFile({ file }: { file: HighlightedFile }): ReactNode {
  return (
    <div className="source-file" role="group" aria-label={file.name}>
      <div className="toolbar">
        <span className="file-name">{file.name}</span>
        <div className="toolbar-actions">
          <CopyButton text={file.text}>Copy</CopyButton>
          <DownloadButton name={file.name} text={file.text} />
        </div>
      </div>
      <details>
        <summary>The source, {file.text.trimEnd().split("\n").length} lines</summary>
        <CodeBlock code={file} />
      </details>
    </div>
  );
}
