import { fetchWords } from "./words.js";

class Glossary {
  words = new Map<string, string>();

  constructor(locale: string) {
    const ready = fetchWords(locale).then((words) => {
      this.words = words;
      return this;
    });
    return ready as unknown as this;
  }
}

class ShopGlossary extends Glossary {
  currency = "EUR";
}

const pending = new ShopGlossary("fr");
//    ^?
const french = await pending;

console.log("words:", french.words);
console.log("currency on the glossary:", french.currency);
console.log("currency on the promise:", pending.currency);
