import python from "shiki/langs/python.mjs";
import typescript from "shiki/langs/typescript.mjs";
import { tokenizeText } from "../../highlight/tokenize-text";
import { createTokenizer } from "../../highlight/tokenizer";
import type { Highlighted } from "../../highlight/tokens";

export type Highlight = (text: string, language: string) => Highlighted;

const grammars: Record<string, string> = {
  ts: "typescript",
  typescript: "typescript",
  js: "typescript",
  py: "python",
  python: "python",
};

/** Highlights whole files for the build. Text in any other language stays plain. */
export async function createHighlighter(): Promise<Highlight> {
  const tokenizeLine = await createTokenizer([typescript, python]);
  return (text, language) => {
    const grammar = grammars[language];
    return { text, tokens: grammar ? tokenizeText(tokenizeLine, grammar, text) : [] };
  };
}
