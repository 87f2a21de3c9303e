import diff from "shiki/langs/diff.mjs";
import json from "shiki/langs/json.mjs";
import python from "shiki/langs/python.mjs";
import shellscript from "shiki/langs/shellscript.mjs";
import sql from "shiki/langs/sql.mjs";
import typescript from "shiki/langs/typescript.mjs";
import { tokenizeText } from "../../highlight/tokenize-text";
import { createTokenizer } from "../../highlight/tokenizer";
import type { Highlighted } from "../../highlight/tokens";

export type Highlight = (text: string, language: string) => Highlighted;

/** Each grammar's other names, in fences and as extensions. */
const grammars: Record<string, string[]> = {
  typescript: ["ts", "mts", "cts", "javascript", "js", "mjs", "cjs"],
  python: ["py"],
  sql: ["postgresql", "postgres", "mysql", "sqlite"],
  json: ["jsonc", "json5"],
  shellscript: ["shell", "sh", "bash", "zsh", "console"],
  diff: ["patch"],
};

/** Highlights whole files for the build. Text in any other language stays plain. */
export async function createHighlighter(): Promise<Highlight> {
  const tokenizeLine = await createTokenizer([typescript, python, sql, json, shellscript, diff]);
  return (text, language) => {
    const grammar = Object.keys(grammars).find((name) => [name, ...grammars[name]!].includes(language.toLowerCase()));
    return { text, tokens: grammar ? tokenizeText(tokenizeLine, grammar, text) : [] };
  };
}
