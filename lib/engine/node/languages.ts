import type { Language } from "../../language";
import { createPython } from "../../python/language";
import { createTypeScript } from "../../typescript/language";
import { createNodePythonToolchain } from "./python";
import { createNodeToolchain } from "./typescript";

let typescript: Language | undefined;

/** One compiler serves the whole process, and starts when it is first asked for. */
export function nodeTypeScript(): Language {
  return (typescript ??= createTypeScript(createNodeToolchain()));
}

let python: Language | undefined;

export function nodePython(): Language {
  return (python ??= createPython(createNodePythonToolchain()));
}
