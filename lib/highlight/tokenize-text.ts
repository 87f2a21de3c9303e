import type { TokenizeLine, TokenizerState } from "./tokenizer";
import type { LineTokens } from "./tokens";

export function tokenizeText(tokenizeLine: TokenizeLine, language: string, text: string): LineTokens[] {
  let state: TokenizerState = null;
  return text.split("\n").map((line) => {
    const result = tokenizeLine(language, line, state);
    state = result.state;
    return result.tokens;
  });
}
