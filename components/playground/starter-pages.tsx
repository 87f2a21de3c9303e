import type { ReactNode } from "react";
import type { Starter } from "@/lib/course/starter";
import { starterAddress } from "./address";

/** Puts the starter that the address names in place of the draft, and tells `useHash` that it did. */
const swapScript =
  `{const all=document.currentScript.parentNode,chosen=[...all.children].find(each=>each.dataset.address===location.hash);` +
  `if(chosen){all.previousSibling.replaceWith(chosen.content);document.documentElement.dataset.opening=location.hash}` +
  `all.replaceChildren()}`;

interface StarterPagesProps {
  starters: Starter[];
  children(address: string): ReactNode;
}

/** A host is not told the fragment. So the HTML holds every starter, and the wanted one shows at first paint. */
export function StarterPages({ starters, children }: StarterPagesProps): ReactNode {
  // The script has emptied it by the time that React looks.
  if (typeof window !== "undefined") return <div />;
  return (
    <div>
      {starters.map(({ slug }) => (
        <template key={slug} data-address={starterAddress(slug)}>
          {children(starterAddress(slug))}
        </template>
      ))}
      <script dangerouslySetInnerHTML={{ __html: swapScript }} />
    </div>
  );
}
