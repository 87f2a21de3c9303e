import path from "node:path";
import { opensInBrowser } from "./attachments";
import type { Target } from "./hrefs";
import { lineOfNode, readAttribute, type TreeNode, writeAttribute } from "./tree";

export interface ProseHref {
  /** As it was written. */
  href: string;
  line: number;
  target: Target;
}

const addressAttributes: Record<string, string[]> = {
  a: ["href"],
  img: ["src"],
  video: ["src", "poster"],
  audio: ["src"],
  source: ["src"],
  track: ["src"],
};

/** Points an element's addresses at where their targets will be on the site, and returns them for checking. */
export function relink(node: TreeNode, resolve: (href: string) => Target): ProseHref[] {
  const tag = node.tagName ?? node.name ?? "";
  return (Object.hasOwn(addressAttributes, tag) ? addressAttributes[tag]! : []).flatMap((attribute) => {
    const href = readAttribute(node, attribute);
    if (typeof href !== "string") return [];
    let target = resolve(href);
    if (tag !== "a" && target.kind === "page") target = { kind: "broken", reason: "It names a page, and not a file." };
    if ("href" in target) writeAttribute(node, attribute, target.href);
    if (tag === "a") chooseLink(node, target);
    if (tag === "img" && target.kind === "file" && target.size) reserveSpace(node, target.size);
    return [{ href, line: lineOfNode(node), target }];
  });
}

function chooseLink(node: TreeNode, target: Target): void {
  const rename = (name: string): unknown => Object.assign(node, node.tagName ? { tagName: name } : { name });
  if (target.kind === "page") rename("PageLink");
  if (target.kind === "hidden") rename("HiddenLink");
  if (target.kind !== "file") return;
  rename("FileLink");
  if (!opensInBrowser(target.source)) writeAttribute(node, "download", path.basename(target.source));
}

/** A size that the author gave stands, and the other side follows it. */
function reserveSpace(node: TreeNode, { width, height }: { width: number; height: number }): void {
  const [givenWidth, givenHeight] = [readAttribute(node, "width"), readAttribute(node, "height")];
  const scale = givenWidth ? Number(givenWidth) / width : givenHeight ? Number(givenHeight) / height : 1;
  if (!scale) return;
  if (!givenWidth) writeAttribute(node, "width", String(Math.round(width * scale)));
  if (!givenHeight) writeAttribute(node, "height", String(Math.round(height * scale)));
}
