import type { Files } from "../program/files";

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
}

export interface SignatureHelp {
  signatures: (Described & { parameters: string[] })[];
  activeSignature: number;
  activeParameter: number;
}

export type Place = [files: Files, file: string, offset: number];

/** What the editor asks about one position in a file. */
export interface Assist {
  hover(...place: Place): Promise<Hover | undefined>;
  completions(...place: Place): Promise<Completion[]>;
  completionDetails(...place: [...Place, name: string]): Promise<Described | undefined>;
  signatureHelp(...place: Place): Promise<SignatureHelp | undefined>;
}
