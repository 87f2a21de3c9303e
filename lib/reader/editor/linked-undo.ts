import { diffWordsWithSpace } from "diff";
import { applyEdits, type TextEdit } from "../../program/edits";
import { type Files, sameFiles } from "../../program/files";

const mostSteps = 50;

/**
 * Monaco keeps a history for each file. This remembers the changes that spanned several, such as a rename, so that
 * undoing or redoing one in any of its files does so in all of them.
 */
export class LinkedUndo {
  #steps: [Files, Files][] = [];

  record(before: Files, after: Files): void {
    const differs = (files: Files, others: Files): string[] =>
      files.filter((file) => !others.some((other) => sameFiles([file], [other]))).map(({ name }) => name);
    if (new Set([...differs(before, after), ...differs(after, before)]).size < 2) return;
    this.#steps = [[before, after], ...this.#steps.slice(0, mostSteps)];
  }

  /** The whole program after an undo or a redo has given one file this text, if that took it across such a change. */
  follow(files: Files, name: string, text: string): Files | undefined {
    const textIn = (version: Files): string | undefined => version.find((file) => file.name === name)?.text;
    const crossing = this.#steps
      .flatMap(([before, after]) => [[after, before] as const, [before, after] as const])
      .find(([from, to]) => textIn(from) === textIn(files) && textIn(to) === text);
    if (!crossing) return undefined;
    const [from, to] = crossing;
    if (sameFiles(files, from)) return to;
    if (from.length !== to.length) return undefined;
    return files.map((file) => {
      const index = from.findIndex((each) => each.name === file.name);
      return index < 0 ? file : { name: to[index]!.name, text: carry(from[index]!.text, to[index]!.text, file.text) };
    });
  }
}

/** Makes the changes from `base` to `wanted` in a text that has been edited since, except where those edits lie. */
function carry(base: string, wanted: string, edited: string): string {
  const own = editsBetween(base, edited);
  const clear = editsBetween(base, wanted).filter(
    ({ start, end }) => !own.some((edit) => edit.start < end && start < edit.end),
  );
  return applyEdits(
    [{ name: "", text: base }],
    [...own, ...clear].sort((a, b) => a.end - b.end),
  )[0]!.text;
}

function editsBetween(from: string, to: string): TextEdit[] {
  const edits: TextEdit[] = [];
  let offset = 0;
  let open: TextEdit | undefined;
  for (const { value, added, removed } of diffWordsWithSpace(from, to)) {
    if (!added && !removed) open = undefined;
    else if (!open) edits.push((open = { file: "", start: offset, end: offset, text: "" }));
    if (added) open!.text += value;
    else offset += value.length;
    if (removed) open!.end = offset;
  }
  return edits;
}
