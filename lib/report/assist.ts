import type { TextEdit } from "../program/edits";
import type { Files } from "../program/files";
import type { Span } from "../program/location";

export interface Described {
  code: string;
  documentation: string;
}

export interface Hover extends Described {
  start: number;
  end: number;
}

export interface Completion {
  name: string;
  kind: string;
  sortText: string;
  replaces?: { start: number; end: number };
  /** For a name that is not yet imported: the edits to the same file that import it. */
  imports?: { from: string; edits: Omit<TextEdit, "file">[] };
}

export interface SignatureHelp {
  signatures: (Described & { parameters: string[] })[];
  activeSignature: number;
  activeParameter: number;
}

export interface Definition extends Span {
  /** The whole file, when it is not one of the program's. */
  text?: string;
}

/** Every mention of a name, or why it cannot be renamed. `before` and `after` keep a shorthand property's meaning. */
export type Mentions = { mentions: (Span & { before?: string; after?: string })[] } | { refusal: string };

export interface Fix {
  title: string;
  edits: TextEdit[];
}

export type Place = [files: Files, file: string, offset: number];

/** What the editor asks about one position in a file. */
export interface Assist {
  hover(...place: Place): Promise<Hover | undefined>;
  completions(...place: Place): Promise<Completion[]>;
  completionDetails(...place: [...Place, name: string]): Promise<Described | undefined>;
  signatureHelp(...place: Place): Promise<SignatureHelp | undefined>;
  /** The compiler's ways to mend the errors that start at this place, best first. */
  fixes?(...place: Place): Promise<Fix[]>;
  // The playground offers these where the language has them.
  definition?(...place: Place): Promise<Definition | undefined>;
  mentions?(...place: Place): Promise<Mentions>;
  format?(files: Files, file: string): Promise<TextEdit[]>;
}
