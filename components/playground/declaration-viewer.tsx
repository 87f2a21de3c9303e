import { type ReactNode, useEffect, useRef } from "react";
import { loadEditor } from "@/lib/reader/editor/load-editor";
import type { Definition } from "@/lib/report/assist";

/** A library's declaration file, to read, opened at one name. */
export function DeclarationViewer({ definition, onClose }: { definition: Definition; onClose(): void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const host = useRef<HTMLDivElement>(null);

  useEffect(() => {
    dialog.current!.showModal();
    const viewing = loadEditor().then((kit) => host.current && kit.view(host.current, definition));
    return () => void viewing.then((dispose) => dispose?.());
  }, [definition]);

  return (
    <dialog
      ref={dialog}
      className="declaration-viewer"
      aria-label={`Declarations in ${definition.file}`}
      onClose={onClose}
      onKeyDownCapture={({ key }) =>
        key === "Escape" && !host.current?.querySelector(".find-widget.visible") && dialog.current!.close()
      }
    >
      <div className="toolbar">
        <span className="file-name">{definition.file}</span>
        <form method="dialog" className="toolbar-actions">
          <button className="button">Close</button>
        </form>
      </div>
      <div className="code-editor">
        <div className="monaco-host" ref={host} />
      </div>
    </dialog>
  );
}
