import type { ReactNode } from "react";
import { Article, metadataOf } from "@/components/lesson/article";
import { SaveCourse } from "@/components/offline/save-course";
import { Colleagues } from "@/components/progress/colleagues";
import { type ListedQuestion, MissedQuestions } from "@/components/progress/missed-questions";
import { Overview } from "@/components/progress/overview";
import { Paths } from "@/components/progress/paths";
import { SavedEdits } from "@/components/progress/saved-edits";
import { Transfer } from "@/components/progress/transfer";
import { StorageWarning } from "@/components/site/storage-warning";
import { readAllPages } from "@/lib/course/build/all-pages";
import { questionsIn } from "@/lib/course/build/prose-tree";

const page = {
  title: "Your progress",
  description: "What you have read, solved and written. It is kept in this browser, and sent nowhere.",
};
export const metadata = metadataOf(page);

function listQuestions(): ListedQuestion[] {
  return readAllPages().flatMap(({ route, title, body, twin, examples }) =>
    [body, twin?.body]
      .flatMap((code) => (code ? questionsIn(code) : []))
      .map(({ file, text, choices }) => ({
        id: examples[file]!.id,
        href: `${route}#${examples[file]!.anchor}`,
        pageTitle: title,
        text,
        wrongChoices: choices.filter(({ isRight }) => !isRight).map(({ answer }) => answer),
      })),
  );
}

export default function Progress(): ReactNode {
  return (
    <main id="content" className="standalone">
      <Article page={page}>
        <StorageWarning />
        <Overview />
        <h2 id="missed">Questions you missed</h2>
        <MissedQuestions questions={listQuestions()} />
        <h2>Paths</h2>
        <Paths />
        <h2 id="offline">Use the course offline</h2>
        <p>
          Pages that you have opened already work with no network. Saving adds every other page, the editor and search,
          and keeps them up to date. Python, and any library that no lesson imports, is kept once you have used it.
        </p>
        <SaveCourse />
        <h2>Move or back up your work</h2>
        <p>
          Export puts your progress, your answers and all your edits in one file. Import adds a file to what is here,
          and removes nothing.
        </p>
        <Transfer />
        <h2 id="colleagues">Who has finished</h2>
        <p>
          Ask your colleagues to export their progress, and drop the files on this page to see them side by side. They
          are not imported, stored or sent anywhere.
        </p>
        <Colleagues />
        <h2>Saved edits</h2>
        <SavedEdits />
      </Article>
    </main>
  );
}
