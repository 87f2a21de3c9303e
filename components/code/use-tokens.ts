import { useEffect, useMemo, useState } from "react";
import type { HighlightedFile } from "@/lib/course/page";
import { languageNameOf, type SourceFile } from "@/lib/program/files";
import { loading } from "@/lib/reader/loading";
import { tokenizeText } from "@/lib/highlight/tokenize-text";
import type { TokenizeLine } from "@/lib/highlight/tokenizer";
import type { LineTokens } from "@/lib/highlight/tokens";

/** Past this, colouring the whole text on each keystroke would slow typing. */
const longestColoured = 8_000;

/** Tokens for text that may have been edited. Until the tokenizer is there, unchanged lines keep their recorded ones. */
export function useTokens({ name, text }: SourceFile, recorded: readonly HighlightedFile[]): LineTokens[] {
  const [tokenizeLine, setTokenizeLine] = useState<TokenizeLine>();
  const original = recorded.find((file) => file.text === text);
  const isEdited = !original;

  useEffect(() => {
    // Without it the code is only less colourful.
    if (isEdited)
      loading.fetchTokenizer().then(
        (loaded) => setTokenizeLine(() => loaded),
        () => {},
      );
  }, [isEdited]);

  return useMemo(() => {
    if (original) return original.tokens;
    if (tokenizeLine && text.length <= longestColoured)
      return tokenizeText(tokenizeLine, languageNameOf([{ name }]), text);
    const known = new Map(recorded.flatMap((file) => file.text.split("\n").map((line, i) => [line, file.tokens[i]!])));
    return text.split("\n").map((line) => known.get(line) ?? []);
  }, [original, recorded, name, text, tokenizeLine]);
}
