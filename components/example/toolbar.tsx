import type { ReactNode } from "react";
import { CopyButton } from "../ui/copy-button";
import { Tabs } from "../ui/tabs";
import { ShareButton } from "./share-button";
import type { ExampleModel } from "./use-example";

interface ToolbarProps {
  model: ExampleModel;
  codeId: string;
  isPlayground: boolean;
  /** Shown beside the file's name. */
  legend?: ReactNode;
  children: ReactNode;
}

export function Toolbar({ model, codeId, isPlayground, legend, children }: ToolbarProps): ReactNode {
  const { session, work, state, isEdited, activeFile, openFile } = model;
  const { files, status } = state;

  return (
    <div className="toolbar" data-pagefind-ignore="">
      <div className="toolbar-files">
        {files.length > 1 || isPlayground ? (
          <Tabs
            label="Files"
            tabs={files.map(({ name }) => ({ key: name, label: name, panelId: codeId }))}
            selected={activeFile.name}
            onSelect={openFile}
          />
        ) : (
          <span className="file-name">{activeFile.name}</span>
        )}
        {isEdited && <span className="edited">Edited</span>}
        {legend}
      </div>
      <div className="toolbar-actions needs-script">
        <CopyButton text={activeFile.text}>Copy</CopyButton>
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
        <button type="button" className={children ? "button" : "button primary"} onClick={() => void session.run()}>
          Run
        </button>
        {children}
      </div>
    </div>
  );
}
