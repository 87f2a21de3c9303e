import { statSync } from "node:fs";
import path from "node:path";
import { siteShelf } from "../../engine/node/packages";
import type { Identity, Picture } from "../identity";
import { accentStyle } from "./accent";
import { attach, type Attachment } from "./attachments";
import { ContentError } from "./failure";
import { lineWith } from "./read";
import type { Site } from "./site";

const pictureKinds = {
  logo: /\.(svg|png|jpe?g|gif|webp|avif)$/i,
  icon: /\.(svg|png|ico)$/i,
  preview: /\.(png|jpe?g)$/i,
};
const pictureFormats = { logo: "SVG, PNG, JPEG, GIF, WebP or AVIF", icon: "SVG, PNG or ICO", preview: "PNG or JPEG" };

/** The site's identity, and the files to publish for it. */
export function identityOf(site: Site, basePath: string): { identity: Identity; attachments: Attachment[] } {
  const attachments: Attachment[] = [];
  function pictureOf(setting: keyof typeof pictureKinds): Picture | undefined {
    const name = site[setting];
    if (!name) return undefined;
    const fault = (reason: string): ContentError =>
      new ContentError(site.file, lineWith(site.file, `"${setting}"`), `"${setting}": ${reason}`);
    const file = path.join(path.dirname(site.file), name.replaceAll("\\", "/"));
    if (!statSync(file, { throwIfNoEntry: false })?.isFile())
      throw fault(`There is no file ${name}. Name a picture in the folder of site.json.`);
    if (!pictureKinds[setting].test(file)) throw fault(`${name} is not ${pictureFormats[setting]}.`);
    const attachment = attach(file);
    attachments.push(attachment);
    return { href: `${basePath}/engine/${attachment.published}`, ...attachment.size };
  }

  const identity: Identity = {
    url: site.url && addressOf(site.url, basePath),
    logo: pictureOf("logo"),
    icon: pictureOf("icon") ?? { href: `${basePath}/icon.svg` },
    preview: pictureOf("preview") ?? { href: `${basePath}/preview.png`, width: 1200, height: 630 },
    accent: site.accent ? accentStyle(site.accent) : undefined,
    links: site.links ?? [],
    packages: siteShelf()
      .sources.filter(({ team, isSetUp }) => team && !isSetUp)
      .map(({ id, factsFile }) => ({ name: id, types: factsFile?.facts.types ?? [] })),
  };
  return { identity, attachments };
}

/** An address with no path of its own gets the sub-path that the site is built for. */
function addressOf(url: string, basePath: string): string {
  const { origin, pathname } = new URL(url);
  return `${origin}${pathname.replace(/\/+$/, "") || basePath}/`;
}

/** Where a file of the team's folder can be edited, if site.json says. */
export function editUrlOf(file: string, { editUrl, file: siteFile }: Site): string | undefined {
  const steps = path.relative(path.dirname(siteFile), file).split(path.sep).map(encodeURIComponent).join("/");
  return editUrl?.includes("{path}")
    ? editUrl.replace("{path}", () => steps)
    : editUrl && `${editUrl.replace(/\/+$/, "")}/${steps}`;
}
