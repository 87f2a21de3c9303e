import { type ReactNode, useDeferredValue, useMemo } from "react";
import { downloads } from "@/lib/engine/browser/assets";
import { encodeShareUrl, typescriptPlaygroundUrl } from "@/lib/reader/share/encode";
import { sizeProblem } from "@/lib/program/files";
import type { ProgramOptions } from "@/lib/report/analysis";
import { fetchEditor, isTouchScreen } from "../code/use-editor-kit";
import { Link } from "../ui/link";
import { useObserved } from "../ui/use-store";
import type { ExampleModel } from "./use-example";

interface StatusBarProps {
  model: ExampleModel;
  editorTrouble: string | undefined;
  isEngaged: boolean;
  isPlayground: boolean;
}

export function StatusBar({ model: { state }, editorTrouble, isEngaged, isPlayground }: StatusBarProps): ReactNode {
  const isWaiting = isEngaged || state.status === "running" || !state.types;
  return (
    <div className="status-bar needs-script" data-pagefind-ignore="">
      {editorTrouble ? (
        <span className="status-trouble" role="alert">
          {editorTrouble}{" "}
          <button type="button" className="text-button" onClick={fetchEditor}>
            Retry
          </button>
        </span>
      ) : isWaiting ? (
        <Loading otherwise={isEngaged && <KeyHints />} />
      ) : (
        <span className="status-hint">Edit the code, and it runs again</span>
      )}
      <OpenLinks files={state.files} options={state.types?.options} isPlayground={isPlayground} />
    </div>
  );
}

function Loading({ otherwise }: { otherwise: ReactNode }): ReactNode {
  const { received, expected } = useObserved(downloads);
  if (expected === 0) return <span className="status-hint">{otherwise}</span>;
  return (
    <span className="status-hint">
      <progress value={received} max={expected} aria-label="Loading the compiler" /> Loading…{" "}
      {Math.floor((100 * received) / expected)}%
    </span>
  );
}

function KeyHints(): ReactNode {
  if (isTouchScreen()) return "It runs as you type";
  const modifier = /Mac/.test(navigator.platform) ? "⌘" : "Ctrl+";
  return `Tab leaves the editor · ${modifier}Enter runs · ${modifier}] indents`;
}

function OpenLinks({
  files: newest,
  options,
  isPlayground,
}: {
  files: ExampleModel["state"]["files"];
  options: ProgramOptions | undefined;
  isPlayground: boolean;
}): ReactNode {
  // Compressing can wait until a keystroke has been drawn.
  const files = useDeferredValue(newest);
  const fragment = useMemo(() => (sizeProblem(files) ? undefined : encodeShareUrl(files)), [files]);
  if (!fragment) return null;
  return (
    <span className="status-links">
      {!isPlayground && <Link href={`/playground/${fragment}`}>Open in playground</Link>}
      {files.length === 1 && (
        <a
          href={typescriptPlaygroundUrl(files[0]!, options)}
          target="_blank"
          rel="noreferrer"
          aria-label="Open in TypeScript Playground"
        >
          TypeScript Playground
        </a>
      )}
    </span>
  );
}
