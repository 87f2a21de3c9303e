import path from "node:path";
import { readFactsFiles } from "../../libraries/node/read-facts";
import { nearestName } from "../../program/nearest-name";
import { ContentError } from "./failure";
import { lineWith, listNumbered } from "./read";
import type { Site } from "./site";

export const pythonName = "languages/python";

/** Hiding all on the left hides what is on the right. Lists that were written before a part was added stay whole. */
const implied: [string[], string[]][] = [
  [[pythonName], ["paths/python", "pages/from-python"]],
  [["parts/mutable"], ["lessons/how-chains-evaluate"]],
  [
    ["mutable", "cloned", "typing", "inheritance", "async", "design"].map((slug) => `parts/${slug}`),
    ["parts/everyday", "parts/hunts"],
  ],
];

const kindOf = (name: string): string => name.split("/")[0]!;

/** All of the stock course that a site.json takes away, by `hide` or by `keep`, as in "lessons/type-state". */
export function readHidden(stock: string, site: Site, failures: ContentError[] = []): Set<string> {
  if (!site.hide && !site.keep) return new Set();
  const namesIn = (kind: string, folder = path.join(stock, kind), extension?: string): string[] =>
    listNumbered(folder, extension).map(({ slug }) => `${kind}/${slug}`);
  const lessonsByPart = new Map(
    listNumbered(path.join(stock, "lessons")).map((part) => [`parts/${part.slug}`, namesIn("lessons", part.path)]),
  );
  const names = [
    ...[...lessonsByPart].flat(2),
    ...namesIn("paths", undefined, ".json"),
    ...namesIn("recipes"),
    ...namesIn("pages").filter((name) => name !== "pages/home"),
    ...readFactsFiles().flatMap(({ slug, facts }) => (facts.entries ? `libraries/${slug}` : [])),
    pythonName,
  ];
  const lessonsFor = (name: string): string[] => lessonsByPart.get(name) ?? [name];

  const hidden = namesMeantBy("hide", site, names, failures);
  for (const [causes, effects] of implied) {
    if (causes.every((name) => hidden.includes(name))) hidden.push(...effects.filter((name) => names.includes(name)));
  }
  const kept = namesMeantBy("keep", site, names, failures).flatMap(lessonsFor);
  const keptKinds = site.keep?.length === 0 ? ["lessons"] : kept.map(kindOf);
  const unkept = names.filter((name) => keptKinds.includes(kindOf(name)) && !kept.includes(name));
  return new Set([...hidden.flatMap(lessonsFor), ...unkept]);
}

/** A rule is "lessons/type-state", "recipes/*", or a slug that only one part, path or page of any kind has. */
function namesMeantBy(setting: "hide" | "keep", site: Site, names: string[], failures: ContentError[]): string[] {
  return (site[setting] ?? []).flatMap((rule) => {
    const isBare = !rule.includes("/");
    const wanted = rule.replace(/^\/|\/$/g, "");
    let found = names.filter((name) => [name, `${kindOf(name)}/*`, name.split("/")[1]].includes(wanted));
    // A bare slug means a lesson in `keep`, and in `hide` it means content before a library or a language.
    const likeliest = found.filter((name) =>
      setting === "keep" ? kindOf(name) === "lessons" : !/^(libraries|languages)\//.test(name),
    );
    if (isBare && likeliest.length > 0) found = likeliest;
    if (found.length > 0 && !(isBare && found.length > 1)) return found;
    const reason =
      found.length > 0
        ? `"${rule}" could mean ${found.join(" or ")}. Write the one to ${setting} in full.`
        : `The stock course has no "${rule}" to ${setting}. The nearest is "${nearestTo(wanted, names)}". Write a ` +
          "kind (parts, lessons, paths, recipes, pages, libraries or languages) and a slug without its number, or " +
          '"recipes/*" for all. The home page can only be replaced.';
    failures.push(new ContentError(site.file, lineWith(site.file, JSON.stringify(rule)), reason));
    return [];
  });
}

function nearestTo(wanted: string, names: string[]): string | undefined {
  const comparable = names.map((name) => (wanted.includes("/") ? name : name.split("/")[1]!));
  return names[comparable.indexOf(nearestName(wanted, comparable)!)];
}

/** The hidden library that provides this import, as site.json names it. */
export function hiddenLibraryOf(npmName: string, hidden: ReadonlySet<string>): string | undefined {
  return readFactsFiles()
    .filter(({ facts }) => facts.entries?.some((entry) => `${entry}/`.startsWith(`${npmName}/`)))
    .map(({ slug }) => `libraries/${slug}`)
    .find((name) => hidden.has(name));
}
