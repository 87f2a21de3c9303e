import type { ReactNode } from "react";
import { Article, metadataOf } from "@/components/lesson/article";
import { Link } from "@/components/ui/link";

const page = { title: "Page not found", description: "There is no page at this address." };
export const metadata = metadataOf(page);

export default function NotFound(): ReactNode {
  return (
    <main id="content" className="standalone">
      <Article page={page} kicker="404">
        <p>
          Look through <Link href="/#course">the list of lessons</Link>, or search for what you were after.
        </p>
      </Article>
    </main>
  );
}
