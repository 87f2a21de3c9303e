import type { ReactNode } from "react";
import { assetUrl, hasAsset } from "@/lib/engine/browser/assets";
import { filesWithPage } from "@/lib/reader/loading";

/**
 * Acts on the fragment before the page's scripts arrive. It starts the downloads that the program will need, and hides
 * the draft that the HTML holds if another program is wanted.
 */
export function EarlyFetch(): ReactNode {
  const table = filesWithPage.map(
    ([fragment, names]) => `[${fragment},${JSON.stringify(names.filter(hasAsset).map(assetUrl))}]`,
  );
  const script =
    `if(/[/=]/.test(location.hash))document.documentElement.dataset.opening="";` +
    `if(!navigator.connection?.saveData)for(const[fragment,urls]of[${table}])if(fragment.test(location.hash))for(const href of urls)` +
    `document.head.append(Object.assign(document.createElement("link"),{rel:"preload",as:"fetch",crossOrigin:"",fetchPriority:"low",href}))`;
  return <script dangerouslySetInnerHTML={{ __html: script }} />;
}
