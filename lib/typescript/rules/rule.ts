import type ts from "typescript";

export interface RuleContext {
  checker: ts.TypeChecker;
  /** True for the reader's own files, false for `lib.*.d.ts` and packages. */
  isReaderFile(file: ts.SourceFile): boolean;
  /** Where to look for subclasses and other uses. By default, the file being checked and all that it imports. */
  readerFiles?: readonly ts.SourceFile[];
}

export interface RuleEdit {
  file: ts.SourceFile;
  start: number;
  end: number;
  text: string;
}

export interface Finding {
  /** What gets the squiggle. */
  node: ts.Node;
  message: string;
  fix?: { title: string; edits: RuleEdit[] };
}

export interface Rule {
  name: string;
  /** Called for every node of the reader's files, so it should turn most away by syntax alone. */
  check(node: ts.Node, context: RuleContext): Finding | undefined;
}
