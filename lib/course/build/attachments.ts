import { readFileSync } from "node:fs";
import path from "node:path";
import { imageSize } from "image-size";
import { contentHash } from "./cache";

/** A picture or a download that prose refers to. Only such files are published. */
export interface Attachment {
  source: string;
  /** Under engine/, where a hash in the path lets it be cached for good and kept for offline use. */
  published: string;
  /** A picture's, so that the page has its place ready. */
  size?: { width: number; height: number };
}

const pictures = /\.(png|jpe?g|gif|webp|avif|svg|bmp|ico)$/i;

export function attach(source: string): Attachment {
  const bytes = readFileSync(source);
  // Hosts hide a name that begins with a dot, and take index.html for its folder.
  const name = path
    .basename(source)
    .replace(/[^\w.-]+/g, "-")
    .replace(/^(?=\.|index\.html$)/, "file-");
  return {
    source,
    published: `files/${contentHash(bytes)}/${name}`,
    size: pictures.test(name) ? sizeOf(bytes) : undefined,
  };
}

/** Whether a link to this file should show it, and not save it. */
export function opensInBrowser(file: string): boolean {
  return pictures.test(file) || /\.(pdf|mp4|webm)$/i.test(file);
}

function sizeOf(bytes: Uint8Array): Attachment["size"] {
  try {
    const { width, height, orientation = 1 } = imageSize(bytes);
    // From 5 up, a photograph is shown turned on its side.
    return orientation >= 5 ? { width: height, height: width } : { width, height };
  } catch {
    // An SVG need not have a size.
    return undefined;
  }
}
