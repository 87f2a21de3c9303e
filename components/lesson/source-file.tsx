import type { ComponentProps, ReactNode } from "react";
import type { HighlightedFile } from "@/lib/course/page";
import { CodeBlock } from "../code/code-block";
import { CopyButton } from "../ui/copy-button";
import { DownloadButton } from "../ui/download";

interface SourceFileProps extends Omit<ComponentProps<typeof CodeBlock>, "code"> {
  file: HighlightedFile;
  children?: ReactNode;
}

/** A file to read and take away, as opposed to one to edit. */
export function SourceFile({ file, children, ...marks }: SourceFileProps): ReactNode {
  return (
    <div className="source-file" role="group" aria-label={file.name}>
      <div className="toolbar" data-pagefind-ignore="">
        <span className="file-name">{file.name}</span>
        <div className="toolbar-actions">
          <CopyButton text={file.text}>Copy</CopyButton>
          <DownloadButton name={file.name} text={file.text} />
        </div>
      </div>
      <CodeBlock code={file} {...marks} />
      {children}
    </div>
  );
}
