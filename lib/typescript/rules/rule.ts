import type ts from "typescript";
import type { ChainFacts } from "../../libraries/types";

/** One for each program. What the rules learn about the program is kept for as long as this object lives. */
export interface RuleContext {
  program: ts.Program;
  checker: ts.TypeChecker;
  /** True for the reader's own files, false for `lib.*.d.ts` and packages. */
  isReaderFile(file: ts.SourceFile): boolean;
  facts: readonly ChainFacts[];
  /** The package of a declaration file that is outside node_modules, as a workspace's are. */
  linkedPackageOf?(file: ts.SourceFile): string | undefined;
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
  /** See `Problem.formerCode`. */
  formerRule?: string;
}

export interface Rule {
  name: string;
  description: string;
  /** What its fixes change, if it has any. */
  fixes?: "types" | "behaviour";
  /** In the plugin's configs, where the default is an error. A new rule warns, so that an upgrade fails no build. */
  level?: "warn";
  /** The kinds of node that it is called for. It should turn most away by syntax alone. */
  kinds: readonly ts.SyntaxKind[];
  check(node: ts.Node, context: RuleContext): Finding | undefined;
}
