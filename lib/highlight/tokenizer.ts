import { createShikiPrimitiveAsync, type LanguageInput } from "shiki/core";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import { EncodedTokenMetadata, type StateStack } from "shiki/textmate";
import { type LineTokens, type TokenKind, tokenKinds } from "./tokens";

const scopes: Record<TokenKind, string[]> = {
  plain: [
    "keyword.operator",
    "meta.template.expression",
    "variable.other",
    "support.type.object.module",
    "string.unquoted.argument",
  ],
  comment: ["comment", "comment storage", "comment variable.other", "comment entity.name.type", "meta.diff"],
  keyword: [
    "keyword",
    "storage",
    "variable.language",
    "keyword.operator.new",
    "keyword.operator.expression",
    "keyword.operator.logical.python",
  ],
  string: ["string"],
  number: ["constant.numeric", "constant.language", "constant.other.option"],
  type: [
    "entity.name.type",
    "entity.other.inherited-class",
    "support.type",
    "support.class",
    "new.expr entity.name.function",
  ],
  function: ["entity.name.function", "support.function", "meta.function-call.generic", "entity.name.command"],
  inserted: ["markup.inserted"],
  deleted: ["markup.deleted"],
};

/** The theme's "colours" are only the indexes of the kinds. */
const colourOf = (kind: TokenKind): string => `#00000${tokenKinds.indexOf(kind)}`;
const theme = {
  name: "kinds",
  fg: colourOf("plain"),
  bg: "#ffffff",
  settings: tokenKinds.map((kind) => ({ scope: scopes[kind], settings: { foreground: colourOf(kind) } })),
};
const longestLine = 1_000;

export type TokenizerState = StateStack | null;
export type TokenizeLine = (
  language: string,
  line: string,
  state: TokenizerState,
) => { tokens: LineTokens; state: TokenizerState };

/** One tokenizer serves the build and the editor, so that code keeps its colours when the editor takes over. */
export async function createTokenizer(languages: LanguageInput[]): Promise<TokenizeLine> {
  const engine = createOnigurumaEngine(import("shiki/wasm"));
  const shiki = await createShikiPrimitiveAsync({ themes: [theme], langs: languages, engine });
  const { colorMap } = shiki.setTheme(theme.name);

  return (language, line, state) => {
    if (line.length > longestLine) return { tokens: [line.length, 0], state };
    const { tokens: encoded, ruleStack } = shiki.getLanguage(language).tokenizeLine2(line, state);
    const tokens: LineTokens = [];
    for (let i = 0; i < encoded.length; i += 2) {
      const length = Math.min(encoded[i + 2] ?? line.length, line.length) - encoded[i]!;
      const kind = Number(colorMap[EncodedTokenMetadata.getForeground(encoded[i + 1]!)]?.at(-1)) || 0;
      if (tokens.at(-1) === kind) tokens[tokens.length - 2]! += length;
      else tokens.push(length, kind);
    }
    return { tokens, state: ruleStack };
  };
}
