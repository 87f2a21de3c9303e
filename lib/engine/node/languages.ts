import type { Language } from "../../language";
import { createPython } from "../../python/language";
import { createTypeScript } from "../../typescript/language";
import type { Shelf } from "../../typescript/node/shelf";
import { siteShelf } from "./packages";
import { createNodePythonToolchain } from "./python";
import { createNodeToolchain } from "./typescript";

let typescript: { language: Language; shelf: Shelf } | undefined;

/** One compiler serves the whole process while its packages stay the same, and starts when it is first asked for. */
export function nodeTypeScript(): Language {
  const shelf = siteShelf();
  if (typescript?.shelf !== shelf) typescript = { language: createTypeScript(createNodeToolchain(shelf)), shelf };
  return typescript.language;
}

let python: Language | undefined;

export function nodePython(): Language {
  return (python ??= createPython(createNodePythonToolchain()));
}
