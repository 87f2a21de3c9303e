import type { ReactNode } from "react";
import { Tabs } from "../ui/tabs";
import { CopyProgram } from "./copy-program";
import { ShareButton } from "./share-button";
import type { ExampleModel } from "./use-example";

interface ToolbarProps {
  model: ExampleModel;
  codeId: string;
  variant: "exercise" | "playground" | undefined;
  /** What to call a file. Its real name may give a question away. */
  nameOf(file: string): string;
  /** Shown beside the file's name. */
  legend?: ReactNode;
  onRun(): void;
  children: ReactNode;
}

export function Toolbar({ model, codeId, variant, nameOf, legend, onRun, children }: ToolbarProps): ReactNode {
  const { session, work, state, isEdited, activeFile, openFile } = model;
  const { files, status } = state;
  const isPlayground = variant === "playground";

  return (
    <div className="toolbar">
      <div className="toolbar-files">
        {files.length > 1 || isPlayground ? (
          <Tabs
            label="Files"
            tabs={files.map(({ name }) => ({ key: name, label: nameOf(name), panelId: codeId }))}
            selected={activeFile.name}
            onSelect={openFile}
          />
        ) : (
          <span className="file-name">{nameOf(activeFile.name)}</span>
        )}
        {isEdited && <span className="edited">Edited</span>}
        {legend}
      </div>
      <div className="toolbar-actions needs-script">
        <CopyProgram model={model} />
        <ShareButton model={model} isPlayground={isPlayground} />
        <button type="button" className="button quiet" onClick={() => work.reset()}>
          Reset
        </button>
        {/* Not `disabled`, which would drop the focus when the run ends. */}
        <button
          type="button"
          className="button quiet"
          aria-disabled={status !== "running"}
          onClick={() => session.stop()}
        >
          Stop
        </button>
        <button type="button" className={variant === "exercise" ? "button" : "button primary"} onClick={onRun}>
          Run
        </button>
        {children}
      </div>
    </div>
  );
}
