import { useContext, useEffect, useState } from "react";
import type { RecordedExample } from "@/lib/course/page";
import { languageOf } from "@/lib/engine/browser/languages";
import { withSetUp } from "@/lib/engine/set-up";
import { type Files, sameFiles, type SourceFile } from "@/lib/program/files";
import { loading } from "@/lib/reader/loading";
import { loadPipeline } from "@/lib/reader/session/results";
import { SavedWork } from "@/lib/reader/session/saved-work";
import { type Original, Session } from "@/lib/reader/session/session";
import type { SessionState } from "@/lib/reader/session/state";
import { useCourse } from "../course/course-context";
import { InEmbed } from "../ui/in-embed";
import { useIsHydrated } from "../ui/use-is-hydrated";
import { useObserved } from "../ui/use-store";

/** What an example starts from: the build's recording, or only the files of a link. */
export type ExampleSource = RecordedExample | { id: string; anchor: string; files: Files };

export interface ExampleModel {
  source: ExampleSource;
  session: Session;
  work: SavedWork;
  state: SessionState;
  isEdited: boolean;
  activeFile: SourceFile;
  openFile(name: string): void;
}

function originalOf(source: ExampleSource): Original {
  const files = source.files.map(({ name, text }) => ({ name, text }));
  if (!("run" in source)) return { files };
  return {
    files,
    recording: {
      types: source.types,
      run: source.run,
      fetchPrebuilt: async () => (await loadPipeline()).fetchPrebuilt(source.prebuilt),
    },
  };
}

/** `source` is read once. To show another, give the component another key. */
export function useExample(source: ExampleSource): ExampleModel {
  const isEmbedded = useContext(InEmbed);
  const course = useCourse();
  const { setUp } = "run" in source ? source : course;
  const [session] = useState(() => new Session(withSetUp(languageOf(source.files), setUp), originalOf(source)));
  const [work] = useState(() => new SavedWork(isEmbedded ? undefined : source.id, session));
  const [activeName, openFile] = useState<string>();
  const state = useObserved(session);
  const isHydrated = useIsHydrated();

  useEffect(() => {
    // An embed loads nothing until it is used, and knows nothing of saved edits.
    if (!isHydrated || isEmbedded) return;
    const callOff = loading.expect("reading", session.original.files);
    const disconnect = work.connect();
    void session.resume();
    return () => {
      callOff();
      disconnect();
      session.leave();
    };
  }, [isHydrated, isEmbedded, session, work]);

  const activeFile = state.files.find(({ name }) => name === activeName) ?? state.files[0]!;
  return {
    source,
    session,
    work,
    state,
    isEdited: !sameFiles(state.files, session.original.files),
    activeFile,
    openFile,
  };
}
