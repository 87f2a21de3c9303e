import type { ReactNode } from "react";
import { Article, metadataOf } from "@/components/lesson/article";
import { SaveCourse } from "@/components/offline/save-course";
import { Overview } from "@/components/progress/overview";
import { Paths } from "@/components/progress/paths";
import { SavedEdits } from "@/components/progress/saved-edits";
import { Transfer } from "@/components/progress/transfer";
import { StorageWarning } from "@/components/site/storage-warning";

const page = {
  title: "Your progress",
  description: "What you have read, solved and written. It is kept in this browser, and sent nowhere.",
};
export const metadata = metadataOf(page);

export default function Progress(): ReactNode {
  return (
    <main id="content" className="standalone">
      <Article page={page} isSearchable={false}>
        <StorageWarning />
        <Overview />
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
          Export puts your progress and all your edits in one file. Import adds a file to what is here, and removes
          nothing.
        </p>
        <Transfer />
        <h2>Saved edits</h2>
        <SavedEdits />
      </Article>
    </main>
  );
}
