"use client";

import type { ComponentProps, ReactNode } from "react";
import { CodeLines } from "./code-lines";

/** Code that is only for reading. A client component, so that a page carries its tokens and not a second copy of its markup. */
export function CodeBlock({ code }: Pick<ComponentProps<typeof CodeLines>, "code">): ReactNode {
  return (
    <pre className="code-block" tabIndex={0}>
      <CodeLines code={{ ...code, text: code.text.trimEnd() }} />
    </pre>
  );
}
