import { type FormEvent, type ReactNode, useRef, useState } from "react";
import { renameFile } from "@/lib/program/rename-file";
import { fileNameProblem } from "@/lib/program/file-name";
import { type Files, languageNameOf, sizeProblem } from "@/lib/program/files";
import type { ExampleModel } from "../example/use-example";

interface FileActionsProps {
  model: ExampleModel;
  onTrouble(message: string | undefined): void;
}

export function FileActions({ model: { state, work, activeFile, openFile }, onTrouble }: FileActionsProps): ReactNode {
  const { files } = state;
  const [naming, setNaming] = useState<"add" | "rename">();
  const addButton = useRef<HTMLButtonElement>(null);
  const extension = /\.\w+$/.exec(files[0]!.name)![0];
  const others = files.filter((file) => file !== activeFile);

  function close(): void {
    setNaming(undefined);
    onTrouble(undefined);
    addButton.current?.focus();
  }

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const typed = String(new FormData(event.currentTarget).get("name")).trim();
    const name = typed.includes(".") ? typed : typed + extension;
    const next: Files = naming === "add" ? [...files, { name, text: "" }] : renameFile(files, activeFile.name, name);
    const taken = (naming === "add" ? files : others).map((file) => file.name);
    const isOtherLanguage = languageNameOf(next) !== languageNameOf(files);
    const problem =
      fileNameProblem(name, taken) ??
      (isOtherLanguage ? "Each language has a draft of its own. Use the switch to change to it." : undefined) ??
      (naming === "add" ? sizeProblem(next) : undefined);
    if (problem) return onTrouble(problem);
    work.rearrange(next);
    openFile(name);
    close();
  }

  function remove(): void {
    if (others.length === 0) onTrouble("A program needs at least one file.");
    else work.remove(activeFile.name);
  }

  return (
    <>
      <button type="button" className="button quiet" ref={addButton} onClick={() => setNaming("add")}>
        Add file
      </button>
      <button type="button" className="button quiet" onClick={() => setNaming("rename")}>
        Rename
      </button>
      <button type="button" className="button quiet" onClick={remove}>
        Remove
      </button>
      {naming && (
        <form
          key={naming + activeFile.name}
          className="file-form"
          onSubmit={submit}
          onKeyDown={({ key }) => key === "Escape" && close()}
        >
          <label>
            File name{" "}
            <input
              name="name"
              defaultValue={naming === "rename" ? activeFile.name : ""}
              placeholder={`query${extension}`}
              autoFocus
              autoComplete="off"
              autoCapitalize="off"
              spellCheck={false}
            />
          </label>
          <button className="button primary">Save</button>
          <button type="button" className="button" onClick={close}>
            Cancel
          </button>
        </form>
      )}
    </>
  );
}
