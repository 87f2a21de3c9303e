import type { Files } from "../../program/files";
import type { Span } from "../../program/location";
import type { Assist, Definition } from "../../report/assist";
import type { TypeReport } from "../../report/report";
import type { LineGuide } from "./line-guide";

/** A passage that has just been pasted, and that `files()` already holds. */
export interface Paste {
  file: string;
  start: number;
  end: number;
  /** The file's whole text before the paste. */
  before: string;
  /** Puts other text in its place, as one step of the editor's history. */
  replace(text: string): void;
}

export interface MountOptions {
  files(): Files;
  assist: Assist;
  onChange(file: string, text: string): void;
  /** A change that the editor leaves to the page, since it can span files. */
  onFiles(files: Files): void;
  onPaste(paste: Paste): void;
  /** Given by the playground, where Tab also indents and blocks fold. */
  onDefinition?(found: Definition | undefined): void;
  /** The reader is pointing at this offset of the open file, with the mouse or the text cursor, or at nothing. */
  onPoint(offset: number | undefined, isCursor?: boolean): void;
}

export interface EditorHandle {
  /** Brings the text up to date with `files()`, as an edit that can be undone, and opens one of them. */
  show(file: string): void;
  annotate(types: TypeReport | undefined): void;
  mark(span: Span | undefined): void;
  /** Marks and hides lines of the open file. */
  guide(lines: LineGuide): void;
  /** Selects text in the open file, and takes the focus. */
  select(start: number, end: number): void;
  command(name: "replace" | "format"): void;
  scrollTo(left: number, top: number): void;
  dispose(): void;
}

export interface EditorKit {
  mount(element: HTMLElement, options: MountOptions): EditorHandle;
  view(element: HTMLElement, definition: Definition): () => void;
}
