import type { Language } from "../../language";
import { createTypeScript } from "../../typescript/language";
import { createNodeToolchain } from "./typescript";

let typescript: Language | undefined;

/** One compiler serves the whole process, and starts when it is first asked for. */
export function nodeTypeScript(): Language {
  return (typescript ??= createTypeScript(createNodeToolchain()));
}
