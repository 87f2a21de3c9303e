import type { TokenizeLine } from "../../highlight/tokenizer";
import type { Files } from "../../program/files";
import type { Span } from "../../program/location";
import type { Assist } from "../../report/assist";
import type { TypeReport } from "../../report/report";
import type { LineGuide } from "./line-guide";

/** What the editor's bundle borrows from the page, so that there is one checker and one tokenizer. */
export interface EditorHost {
  tokenizeLine: TokenizeLine;
  assist: Assist;
  workerUrl: string;
}

export interface MountOptions {
  files(): Files;
  onChange(file: string, text: string): void;
  /** The reader is pointing at this offset of the open file, or at nothing. */
  onPoint(offset: number | undefined): void;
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
  scrollTo(left: number, top: number): void;
  dispose(): void;
}

export interface EditorKit {
  mount(element: HTMLElement, options: MountOptions): EditorHandle;
}
