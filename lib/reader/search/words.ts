import SearchableMap from "minisearch/SearchableMap";

/** `this`, `then` and `not` are missing on purpose: here they are names. */
const filler = new Set(
  "a an and are be between can do does for from how i in is it me my of on or the to use using vs what when why with".split(
    " ",
  ),
);

/** Keeps the text's own case. In scripts that have no spaces, each character counts as a word. */
export const wordPattern =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}])+/gu;

export function wordsOf(text: string): string[] {
  return (
    text
      .toLowerCase()
      .normalize("NFD")
      .replace(/[\u0300-\u036f]/g, "")
      .match(wordPattern) ?? []
  );
}

export function withoutFiller(words: string[]): string[] {
  const meant = words.filter((word) => !filler.has(word));
  return meant.length > 0 ? meant : words;
}

/** Enough English to make one word of clone, clones, cloned and cloning. */
export function stemOf(word: string): string {
  return word
    .replace(/(?<=...)ie[sd]$/, "y")
    .replace(/(?<=...)(?<![siu])s$/, "")
    .replace(/(?<=...)(ing|ed|e)$/, "");
}

/** The words that the site uses, for putting right those that it does not. */
export class Vocabulary {
  readonly #counts = new SearchableMap<number>();
  readonly #stems = new Set<string>();

  add(text: string): void {
    for (const word of wordsOf(text)) {
      this.#counts.update(word, (count = 0) => count + 1);
      this.#stems.add(stemOf(word));
    }
  }

  /** The word itself if it is known, or begun, or else the commonest that is one slip away (two, if it is long). */
  correct(word: string): string {
    const isKnown = this.#stems.has(stemOf(word)) || !this.#counts.atPrefix(word).keys().next().done;
    // An error code that is one digit off is another error.
    if (isKnown || word.length < 4 || /\d/.test(word)) return word;
    const swaps = [...word.slice(1)].map((letter, at) => word.slice(0, at) + letter + word[at] + word.slice(at + 2));
    const within = (slips: number): string[] => [
      ...swaps.flatMap((swap) => [...this.#counts.fuzzyGet(swap, slips - 1).keys()]),
      ...this.#counts.fuzzyGet(word, slips).keys(),
    ];
    const near = within(1);
    const candidates = near.length === 0 && word.length >= 7 ? within(2) : near;
    return candidates.sort((a, b) => this.#counts.get(b)! - this.#counts.get(a)!)[0] ?? word;
  }
}
