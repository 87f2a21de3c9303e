import { languages } from "monaco-editor/editor";
import { conf as python } from "monaco-editor/languages/definitions/python/python";
import { conf as typescript } from "monaco-editor/languages/definitions/typescript/typescript";
import type { TokenizeLine, TokenizerState } from "../../highlight/tokenizer";
import { tokenKinds } from "../../highlight/tokens";
import type { LanguageName } from "../../program/files";

/** Brackets, comments and indentation, by the name of the language. */
const configurations = { typescript, python } satisfies Record<LanguageName, unknown>;
export const languageIds = Object.keys(configurations) as LanguageName[];

class LineState implements languages.IState {
  constructor(readonly stack: TokenizerState) {}

  clone(): this {
    return this;
  }

  equals(other: LineState): boolean {
    return (
      this.stack === other.stack || (this.stack !== null && other.stack !== null && this.stack.equals(other.stack))
    );
  }
}

export function registerLanguage(languageId: LanguageName, tokenizeLine: TokenizeLine): void {
  languages.register({ id: languageId });
  languages.setLanguageConfiguration(languageId, { ...configurations[languageId], colorizedBracketPairs: [] });
  languages.setTokensProvider(languageId, {
    getInitialState: () => new LineState(null),
    tokenize(line, { stack }: LineState) {
      const result = tokenizeLine(languageId, line, stack);
      const tokens: languages.IToken[] = [];
      for (let i = 0, startIndex = 0; i < result.tokens.length; startIndex += result.tokens[i]!, i += 2) {
        tokens.push({ startIndex, scopes: tokenKinds[result.tokens[i + 1]!]! });
      }
      return { tokens, endState: new LineState(result.state) };
    },
  });
}
