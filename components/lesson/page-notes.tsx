import type { ReactNode } from "react";
import type { Page } from "@/lib/course/page";
import { CodeBlock } from "../code/code-block";
import { setUpNotice } from "../example/set-up-notice";
import "./page-notes.css";

/** Says that code which is in no tab runs before the page's examples, and shows it. */
export function SetUpNote({ page: { setUpFiles = [] } }: { page: Page }): ReactNode {
  if (setUpFiles.length === 0) return null;
  return (
    <details className="set-up-note">
      <summary>{setUpNotice}</summary>
      {setUpFiles.map((file, index) => (
        <CodeBlock key={index} code={file} />
      ))}
    </details>
  );
}

export function EditPage({ page: { editUrl } }: { page: Page }): ReactNode {
  if (!editUrl) return null;
  return (
    <p className="edit-page">
      <a href={editUrl}>Edit this page</a>
    </p>
  );
}
