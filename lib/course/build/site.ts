import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import type { OwnPackage } from "../../typescript/node/team-source";
import { isColour } from "./accent";
import { ContentError } from "./failure";
import { lineWith, readJson } from "./read";

export const titled = z.strictObject({ title: z.string().trim().min(1), description: z.string().trim().min(1) });

const text = z.string().trim().min(1);
const packageEntry = z.union([text, z.strictObject({ name: text, path: text.optional(), facts: text.optional() })], {
  error: 'each is a name, a folder such as "./sdk", or { "name", "path", "facts" }.',
});
const webAddress = z.url({ protocol: /^https?$/, error: "It needs a whole address, such as https://example.com/." });
const headerLink = z.strictObject(
  {
    title: z.string('Each link needs a "title".').trim().min(1),
    href: z
      .string('Each link needs an "href".')
      .regex(
        /^(https?:\/\/\S|mailto:|\/(?!\/))/,
        'An "href" is a whole address, or a path on this site such as /recipes/.',
      ),
  },
  'Each link is { "title", "href" }.',
);
const siteFile = titled.extend({
  url: webAddress.optional(),
  logo: text.optional(),
  icon: text.optional(),
  preview: text.optional(),
  accent: text.refine(isColour, 'It needs a CSS colour, such as "#6d28d9".').optional(),
  links: z.array(headerLink).optional(),
  editUrl: text.refine((url) => webAddress.safeParse(url).success, "It needs a whole address.").optional(),
  hide: z.array(text).optional(),
  keep: z.array(text).optional(),
  packages: z.array(packageEntry).optional(),
});
const npmName = /^(@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*$/;

/** The stock course, and a team's folder that is laid over it. */
export interface ContentFolders {
  stock: string;
  own?: string;
}

export interface Site extends z.infer<typeof siteFile> {
  /** The site.json that all but the title and the description come from. */
  file: string;
}

/** A package that a team's site.json adds to those that programs can import. */
export interface TeamPackage extends OwnPackage {
  declaredAt: { file: string; line: number };
}

/** A team's site.json is optional, and so is each of its settings. */
export function readSite({ stock, own }: ContentFolders): Site {
  const stockFile = path.join(stock, "site.json");
  const site = { ...readJson(stockFile, siteFile), file: stockFile };
  const file = own && path.join(own, "site.json");
  if (!file || !existsSync(file)) return site;
  return { title: site.title, description: site.description, ...readJson(file, siteFile.partial()), file };
}

export function readTeamPackages(own: string | undefined, stock = "content"): TeamPackage[] {
  const { file, packages = [] } = readSite({ stock, own });
  const resolveFrom = path.resolve(path.dirname(file));
  const names = new Set<string>();

  return packages.map((entry) => {
    const line = lineWith(file, JSON.stringify(typeof entry === "string" ? entry : entry.name));
    function locate(name: string | undefined): string | undefined {
      const found = name && path.resolve(resolveFrom, name.replaceAll("\\", "/"));
      if (!found || existsSync(found)) return found;
      throw new ContentError(file, line, `There is no ${name}. It was looked for at ${found}.`);
    }
    const given: { name?: string; path?: string; facts?: string } =
      typeof entry !== "string"
        ? entry
        : entry.startsWith(".") || path.isAbsolute(entry)
          ? { path: entry }
          : { name: entry };
    const folder = locate(given.path);
    const name = given.name ?? nameOfFolder(folder!);
    if (!npmName.test(name)) {
      const remedy = 'Name the whole package, with no version or subpath, or write { "name": "…", "path": "./…" }.';
      throw new ContentError(file, line, `"${name}" cannot be a package's name. ${remedy}`);
    }
    if (names.has(name)) throw new ContentError(file, line, `The package ${name} is listed twice.`);
    names.add(name);
    return { name, resolveFrom, folder, factsFile: locate(given.facts), declaredAt: { file, line } };
  });
}

function nameOfFolder(folder: string): string {
  if (statSync(folder).isFile()) return path.parse(folder).name;
  const manifest = path.join(folder, "package.json");
  const name = existsSync(manifest) ? readJson(manifest, z.object({ name: text.optional() })).name : undefined;
  return name ?? path.basename(folder);
}
