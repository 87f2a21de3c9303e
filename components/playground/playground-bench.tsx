import { type DragEvent, type ReactNode, useState } from "react";
import type { Files } from "@/lib/program/files";
import { readChosenFiles } from "@/lib/program/open-files";
import { messageOf } from "@/lib/reader/session/session";
import { type ExampleSource, useExample } from "../example/use-example";
import { Workbench } from "../example/workbench";
import { saveFile } from "../ui/download";
import { FileButton } from "../ui/file-button";
import { Notice } from "../ui/notice";
import { FileActions } from "./file-actions";

async function downloadProgram(files: Files): Promise<void> {
  if (files.length === 1) return saveFile(files[0]!.name, files[0]!.text);
  const { zipSync, strToU8 } = await import("fflate");
  saveFile(
    "playground.zip",
    zipSync(Object.fromEntries(files.map(({ name, text }) => [name, strToU8(text)]))) as Uint8Array<ArrayBuffer>,
  );
}

export function PlaygroundBench({ source, notice }: { source: ExampleSource; notice: ReactNode }): ReactNode {
  const model = useExample(source);
  const [trouble, setTrouble] = useState<string>();
  const attempt = (work: Promise<void>): void =>
    void work.then(
      () => setTrouble(undefined),
      (error) => setTrouble(messageOf(error)),
    );

  function open(chosen: File[]): void {
    if (chosen.length > 0) attempt(readChosenFiles(chosen).then((files) => model.work.replace(files)));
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
        <FileActions model={model} onTrouble={setTrouble} />
        <FileButton className="button quiet" accept=".ts" multiple onChoose={open}>
          Open
        </FileButton>
        <button type="button" className="button quiet" onClick={() => attempt(downloadProgram(model.state.files))}>
          Download
        </button>
      </div>
      {notice}
      {trouble && (
        <Notice isError actions={{ Dismiss: () => setTrouble(undefined) }}>
          {trouble}
        </Notice>
      )}
    </>
  );

  return (
    <div className="playground" onDragOverCapture={onDrag} onDropCapture={onDrag}>
      <Workbench model={model} variant="playground" above={above} />
    </div>
  );
}
