import { type ReactNode, useEffect, useRef, useState } from "react";
import { languageNameOf } from "@/lib/program/files";
import type { CopySource } from "@/lib/reader/copy/copy-text";
import type { Session } from "@/lib/reader/session/session";
import { messageOf } from "@/lib/reader/session/state";
import { writeClipboard } from "../ui/copy-button";
import type { ExampleModel } from "./use-example";

interface Note {
  sentences: string[];
  offersFile?: boolean;
}

const briefMs = 2000;

/** Begun as the pointer arrives, since Safari allows copying only just after the click. */
const loadCopying = (): Promise<typeof import("@/lib/reader/copy/copy-text")> => import("@/lib/reader/copy/copy-text");

/** The program, once its types are there if copying it depends on them. */
async function whenChecked(session: Session, onWait: () => void): Promise<CopySource> {
  const isReady = (): boolean => {
    const { files, typedFiles, typesTrouble } = session.get();
    const needsTypes = files.length > 1 || /\bimport\b/.test(files[0]!.text);
    return typedFiles === files || !!typesTrouble || !needsTypes || languageNameOf(files) === "python";
  };
  if (!isReady()) {
    onWait();
    await new Promise<void>((resolve) => {
      const stop = session.subscribe(() => isReady() && (stop(), resolve()));
    });
  }
  const { files, types, typedFiles } = session.get();
  return { files, original: session.original.files, types: typedFiles === files ? types : undefined };
}

/** Copies the whole program as one file. Its note says what the program needs, and offers the open file alone. */
export function CopyProgram({ model: { session, activeFile } }: { model: ExampleModel }): ReactNode {
  const root = useRef<HTMLSpanElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const [note, setNote] = useState<Note>();

  useEffect(() => {
    if (!note) return;
    // A note with more to say than "Copied" stays until the reader turns to something else.
    const timer = note.sentences.length === 1 && !note.offersFile && setTimeout(setNote, briefMs, undefined);
    const close = ({ target }: Event): unknown => root.current?.contains(target as Node) || setNote(undefined);
    const events = ["pointerdown", "focusin"];
    for (const name of events) addEventListener(name, close, true);
    return () => {
      if (timer) clearTimeout(timer);
      for (const name of events) removeEventListener(name, close, true);
    };
  }, [note]);

  async function copy(isWhole: boolean): Promise<void> {
    button.current?.focus();
    const sayWaiting = (): void => setNote({ sentences: ["One moment.", "Its imports are being checked."] });
    try {
      const [{ copyFile, copyProgram }, source] = await Promise.all([loadCopying(), whenChecked(session, sayWaiting)]);
      const { text, notes } = isWhole ? copyProgram(source) : { text: copyFile(activeFile, source), notes: [] };
      await writeClipboard(text);
      const offersFile = isWhole && source.files.length > 1;
      setNote({ sentences: [notes.length > 0 ? "Copied." : "Copied", ...notes], offersFile });
    } catch (error) {
      setNote({ sentences: ["Nothing was copied.", messageOf(error)] });
    }
  }

  return (
    <span ref={root} className="copy needs-script" onKeyDown={({ key }) => key === "Escape" && setNote(undefined)}>
      <button
        ref={button}
        type="button"
        className="button quiet"
        onPointerEnter={() => loadCopying().catch(() => {})}
        onClick={() => copy(true)}
      >
        Copy
      </button>
      <span role="status">
        {note && (
          <span className="copy-note">
            {note.sentences.map((sentence) => (
              <span key={sentence}>{sentence} </span>
            ))}
            {note.offersFile && (
              <button type="button" className="text-button" onClick={() => copy(false)}>
                Copy only the open file
              </button>
            )}
          </span>
        )}
      </span>
    </span>
  );
}
