import type { ReactNode } from "react";
import { sizeProblem } from "@/lib/program/files";
import { draftWasUnreadable, dropSetAside, nothingSetAside, readSetAside, storageProblem } from "@/lib/reader/storage";
import { Notice } from "../ui/notice";
import { useObserved, useStored } from "../ui/use-store";
import type { ExampleModel } from "./use-example";

/** What the reader needs to know or decide about an example. */
export function Notices({ model: { session, work, state, isEdited } }: { model: ExampleModel }): ReactNode {
  const { undo, starterIsNewer } = useObserved(work);
  const [setAside, ...older] = useStored(() => readSetAside(work.id), nothingSetAside);
  const cannotSave = useStored(storageProblem, undefined);
  const lostDraft = useStored(() => draftWasUnreadable(work.id), false);
  const trouble = state.runTrouble ?? state.typesTrouble;

  return (
    <div className="notices">
      {trouble && (
        <Notice isError actions={sizeProblem(state.files) ? {} : { Retry: () => session.retry() }}>
          {trouble}
        </Notice>
      )}
      {cannotSave && work.isStored && (isEdited || lostDraft) && <Notice isError>{cannotSave}</Notice>}
      {undo && <Notice actions={{ Undo: () => work.undo() }}>{undo.message}</Notice>}
      {starterIsNewer && (
        <Notice
          actions={{
            "Use the new version": () => work.chooseStarter(true),
            "Keep mine": () => work.chooseStarter(false),
          }}
        >
          This example has changed since you edited it. You are seeing your version.
        </Notice>
      )}
      {setAside && (
        <Notice
          actions={{
            "Switch to it": () => work.restore(setAside),
            "Discard it": () => dropSetAside(work.id, setAside),
          }}
        >
          Another version of your code is kept, from{" "}
          {new Date(setAside.savedAt).toLocaleString([], { dateStyle: "medium", timeStyle: "short" })}
          {older.length > 0 && `, and ${older.length} more on the Progress page`}.
        </Notice>
      )}
    </div>
  );
}
