import { type DragEvent, type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { type Files, languageNameOf } from "@/lib/program/files";
import { readChosenFiles } from "@/lib/program/open-files";
import type { EditorHandle } from "@/lib/reader/editor/types";
import { storageProblem } from "@/lib/reader/storage";
import type { Definition } from "@/lib/report/assist";
import { messageOf } from "@/lib/reader/session/state";
import { type ExampleSource, useExample } from "../example/use-example";
import { Workbench } from "../example/workbench";
import { saveFile } from "../ui/download";
import { FileButton } from "../ui/file-button";
import { Notice } from "../ui/notice";
import { useStored } from "../ui/use-store";
import { DeclarationViewer } from "./declaration-viewer";
import { Divider } from "./divider";
import { FileActions } from "./file-actions";
import { useSaveKey } from "./use-save-key";

const dividers = (
  <>
    <Divider label="Height of the output" orientation="horizontal" property="--output-share" initialPercent={26} />
    <Divider label="Width of the panels" orientation="vertical" property="--side-share" initialPercent={37} />
  </>
);

async function downloadProgram(files: Files): Promise<void> {
  if (files.length === 1) return saveFile(files[0]!.name, files[0]!.text);
  const { zipSync, strToU8 } = await import("fflate");
  saveFile(
    "playground.zip",
    zipSync(Object.fromEntries(files.map(({ name, text }) => [name, strToU8(text)]))) as Uint8Array<ArrayBuffer>,
  );
}

interface PlaygroundBenchProps {
  source: ExampleSource;
  /** Files that were chosen while the other language was showing. */
  opening: Files | undefined;
  onOpened(): void;
  onOtherLanguage(files: Files): void;
  menu: ReactNode;
  /** Notices. */
  children: ReactNode;
}

export function PlaygroundBench(props: PlaygroundBenchProps): ReactNode {
  const { source, opening, onOpened, onOtherLanguage, menu, children } = props;
  const model = useExample(source);
  const { session, work } = model;
  const editor = useRef<EditorHandle>(undefined);
  const [trouble, setTrouble] = useState<string>();
  const [viewed, setViewed] = useState<Definition>();
  const cannotSave = useStored(storageProblem, undefined);
  const hasPressedSave = useSaveKey();

  const arrive = useEffectEvent(() => {
    if (opening) work.replace(opening);
    onOpened();
  });
  useEffect(() => arrive(), []);

  const attempt = (work: Promise<void>): void =>
    void work.then(
      () => setTrouble(undefined),
      (error) => setTrouble(messageOf(error)),
    );

  function open(chosen: File[]): void {
    const place = (files: Files): void =>
      languageNameOf(files) === languageNameOf(source.files) ? work.replace(files) : onOtherLanguage(files);
    if (chosen.length > 0) attempt(readChosenFiles(chosen).then(place));
  }

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") open([...event.dataTransfer.files]);
  }

  const above = (
    <>
      <div className="file-bar needs-script">
        {menu}
        <FileActions model={model} onTrouble={setTrouble} />
        <FileButton className="button quiet" accept=".ts,.mts,.cts,.js,.mjs,.cjs,.py,.pyi" multiple onChoose={open}>
          Open
        </FileButton>
        <button type="button" className="button quiet" onClick={() => attempt(downloadProgram(model.state.files))}>
          Download
        </button>
        <span className="editor-actions">
          <button type="button" className="button quiet" onClick={() => editor.current?.command("replace")}>
            Find
          </button>
          {session.language.assist.format && (
            <button type="button" className="button quiet" onClick={() => editor.current?.command("format")}>
              Format
            </button>
          )}
        </span>
      </div>
      {children}
      {hasPressedSave && !cannotSave && (
        <Notice>Your code is saved in this browser as you type. Download gives you the file.</Notice>
      )}
      {trouble && (
        <Notice isError actions={{ Dismiss: () => setTrouble(undefined) }}>
          {trouble}
        </Notice>
      )}
    </>
  );

  return (
    <div className="playground" onDragOverCapture={onDrag} onDropCapture={onDrag}>
      <Workbench
        model={model}
        variant="playground"
        above={above}
        workshop={{ editor, onDeclaration: setViewed, onOtherLanguage, dividers }}
      />
      {viewed && <DeclarationViewer definition={viewed} onClose={() => setViewed(undefined)} />}
    </div>
  );
}
