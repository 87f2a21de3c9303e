import { fetchWords } from "./words.js";

class Glossary {
  #words = new Map<string, string>();

  constructor(locale: string) {
    fetchWords(locale).then((words) => (this.#words = words));
  }

  translate(word: string): string {
    return this.#words.get(word) ?? "(missing)";
  }
}

const french = new Glossary("fr");
console.log(french.translate("basket"));
