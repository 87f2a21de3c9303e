import type { ReactNode } from "react";
import { downloads } from "@/lib/engine/browser/assets";
import { isTouchScreen, loading } from "@/lib/reader/loading";
import { optionsNote } from "@/lib/report/analysis";
import type { Assist } from "@/lib/report/assist";
import { useObserved } from "../ui/use-store";
import { OpenLinks } from "./open-links";
import type { ExampleModel } from "./use-example";

interface StatusBarProps {
  model: ExampleModel;
  editorTrouble: string | undefined;
  isEngaged: boolean;
  tabIndents: boolean;
  isPlayground: boolean;
}

export function StatusBar({
  model: { state, session },
  editorTrouble,
  isEngaged,
  tabIndents,
  isPlayground,
}: StatusBarProps): ReactNode {
  const isWaiting = isEngaged || state.status === "running" || !state.types;
  const options = optionsNote(state.types?.options);
  return (
    <div className="status-bar needs-script">
      {editorTrouble ? (
        <span className="status-trouble" role="alert">
          {editorTrouble}{" "}
          <button type="button" className="text-button" onClick={loading.fetchEditor}>
            Retry
          </button>
        </span>
      ) : isWaiting ? (
        <Loading otherwise={isEngaged && <KeyHints tabIndents={tabIndents} assist={session.language.assist} />} />
      ) : (
        <span className="status-hint">Edit the code, and it runs again</span>
      )}
      {options && <span className="status-options">{options}</span>}
      <OpenLinks state={state} isPlayground={isPlayground} />
    </div>
  );
}

function Loading({ otherwise }: { otherwise: ReactNode }): ReactNode {
  const { received, expected, part, starting } = useObserved(downloads);
  if (expected === 0) return <span className="status-hint">{starting ? `Starting ${starting}…` : otherwise}</span>;
  return (
    <span className="status-hint">
      <progress value={received} max={expected} aria-label={`Loading ${part}`} /> Loading {part}…{" "}
      {Math.floor((100 * received) / expected)}%
    </span>
  );
}

function KeyHints({ tabIndents, assist }: { tabIndents: boolean; assist: Assist }): ReactNode {
  if (isTouchScreen()) return "It runs as you type";
  const modifier = /Mac/.test(navigator.platform) ? "⌘" : "Ctrl+";
  if (!tabIndents) return `Tab leaves the editor · ${modifier}Enter runs · ${modifier}] indents`;
  const hints = [
    "Tab indents",
    "Escape then Tab leaves",
    `${modifier}Enter runs`,
    assist.fixes && `${modifier}. fixes`,
    assist.mentions && "F2 renames",
    assist.definition && "F12 goes to a definition",
  ];
  return hints.filter(Boolean).join(" · ");
}
