import { type ReactNode, useEffect, useState } from "react";
import { languageNameOf, sizeProblem } from "@/lib/program/files";
import type { SessionState } from "@/lib/reader/session/state";
import { Link } from "../ui/link";

/** Links to the code as it stands. They are compressed, so they are made when the page and the reader are idle. */
export function OpenLinks({ state, isPlayground }: { state: SessionState; isPlayground: boolean }): ReactNode {
  const { files, isTyping } = state;
  const options = state.types?.options;
  const [hrefs, setHrefs] = useState<{ ours: string; theirs: string }>();

  // It cannot fetch a team's own package, and only the checker knows whether an import is one.
  const mayNeedOwnPackage = state.types ? state.types.copyPlan?.needsOwnPackage : files[0]!.text.includes("import");
  const suitsTheirs = files.length === 1 && languageNameOf(files) === "typescript" && !mayNeedOwnPackage;

  useEffect(() => {
    if (isTyping) return;
    let isCurrent = true;
    const make = async (): Promise<void> => {
      const { encodeShareUrl, typescriptPlaygroundUrl } = await import("@/lib/reader/share/encode");
      if (!isCurrent) return;
      if (sizeProblem(files)) return setHrefs(undefined);
      setHrefs({ ours: `/playground/${encodeShareUrl(files)}`, theirs: typescriptPlaygroundUrl(files[0]!, options) });
    };
    (window.requestIdleCallback ?? setTimeout)(() => void make().catch(() => setHrefs(undefined)));
    return () => void (isCurrent = false);
  }, [files, options, isTyping]);

  return (
    <span className="status-links" style={{ visibility: hrefs ? undefined : "hidden" }}>
      {!isPlayground && <Link href={hrefs?.ours ?? "/playground/"}>Open in playground</Link>}
      {suitsTheirs && (
        <a href={hrefs?.theirs} target="_blank" rel="noreferrer" aria-label="Open in TypeScript Playground">
          TypeScript Playground
        </a>
      )}
    </span>
  );
}
