import { fetchWords } from "./words.js";

class Glossary {
  readonly #words: Map<string, string>;

  private constructor(words: Map<string, string>) {
    this.#words = words;
  }

  static async load(locale: string): Promise<Glossary> {
    return new Glossary(await fetchWords(locale));
  }

  translate(word: string): string {
    return this.#words.get(word) ?? "(missing)";
  }
}

const french = await Glossary.load("fr");
console.log(french.translate("basket"));

// @ts-expect-error TS2673 only the class can call its constructor
new Glossary(new Map());
