import { withArticle } from "./article";

/** A type that the checker took from a method as it is written, past a decorator that it cannot follow. */
export interface Undecorated {
  decorator: string;
  /** The classes that the type allows. */
  classes: string[];
}

/** Explains a type that the run contradicts. `actual` is the class of what was returned, and then its bases. */
export function decoratorNote(
  type?: { text: string; undecorated?: Undecorated },
  actual?: string[],
): string | undefined {
  if (!type?.undecorated || !actual || type.undecorated.classes.some((name) => actual.includes(name))) return;
  const result = actual[0] === "NoneType" ? "None" : withArticle(actual[0]!);
  const { decorator } = type.undecorated;
  return `Typed ${type.text}, really ${result}: @${decorator} has no types, so the checker reads the method without it.`;
}
