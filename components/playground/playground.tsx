"use client";

import { type ReactNode, useEffect, useMemo, useState } from "react";
import { type Files, languageNameOf } from "@/lib/program/files";
import { loading } from "@/lib/reader/loading";
import { useCourse } from "../course/course-context";
import { setUpNotice } from "../example/set-up-notice";
import { withCode } from "../example/try-button";
import { Notice } from "../ui/notice";
import { useIsHydrated } from "../ui/use-is-hydrated";
import { goToDraft, type PlaygroundContent, shownAt, useHash } from "./address";
import { PlaygroundBench } from "./playground-bench";
import { ProgramMenu } from "./program-menu";
import { StarterPages } from "./starter-pages";

/** Shows the program in the address if there is one, or else the reader's own draft. */
export function Playground(content: PlaygroundContent): ReactNode {
  return (
    <>
      <Program hash={useHash()} content={content} />
      <StarterPages starters={content.starters}>{(hash) => <Program hash={hash} content={content} />}</StarterPages>
    </>
  );
}

function Program({ hash, content }: { hash: string; content: PlaygroundContent }): ReactNode {
  const { source, starter, isLink, problem } = useMemo(
    () => shownAt(hash, globalThis.location?.search ?? "", content),
    [hash, content],
  );
  const [opening, setOpening] = useState<Files>();
  const [dismissedAt, setDismissedAt] = useState<string>();
  const language = languageNameOf(source.files);
  const back = { "Back to my draft": () => goToDraft(source.files) };
  const course = useCourse();
  const hasSetUp = language === "typescript" && ("run" in source ? source : course).setUp;
  const isHydrated = useIsHydrated();

  useEffect(() => {
    if (!isHydrated) return;
    // EarlyFetch hid the draft that the HTML holds.
    delete document.documentElement.dataset.opening;
    return loading.expect(isLink ? "link" : "editing", source.files);
  }, [isHydrated, isLink, source]);

  function openInOtherLanguage(files: Files): void {
    setOpening(files);
    goToDraft(files);
  }

  return (
    <PlaygroundBench
      key={source.id}
      source={source}
      opening={opening && languageNameOf(opening) === language ? opening : undefined}
      onOpened={() => setOpening(undefined)}
      onOtherLanguage={openInOtherLanguage}
      menu={<ProgramMenu language={language} starters={content.starters} chosen={starter?.slug} />}
    >
      {hasSetUp && <Notice>{setUpNotice}</Notice>}
      {isLink && <Notice actions={back}>This code came from a link. Your own draft is kept apart.</Notice>}
      {starter && <Notice actions={back}>{withCode(starter.trap)} Your own draft is kept apart.</Notice>}
      {problem && dismissedAt !== hash && (
        <Notice isError actions={{ Dismiss: () => (isLink ? setDismissedAt(hash) : goToDraft(source.files)) }}>
          {problem}
        </Notice>
      )}
    </PlaygroundBench>
  );
}
