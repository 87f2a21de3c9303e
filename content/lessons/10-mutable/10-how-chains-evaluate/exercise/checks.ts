import { check, checkTypes, expect, expectType } from "return-this/checks";
import { topLanguages } from "./starter.js";

const accepting = (value: string) => new Map([["accept-language", value]]);

check("keeps the first two languages", () => {
  const languages = topLanguages(accepting("fr,en,de"));
  expect(languages, 'the result for "fr,en,de"').toEqual(["fr", "en"]);
});

check("gives each one whole, trimmed and in lower case", () => {
  const languages = topLanguages(accepting("pt-BR, ES"));
  expect(languages, 'the result for "pt-BR, ES"').toEqual(["pt-br", "es"]);
});

check("gives an empty array when the header is missing", () => {
  expect(topLanguages(new Map()), "the result with no header").toEqual([]);
});

checkTypes("returns string[], never undefined", () => {
  expectType(topLanguages(accepting("fr"))).toBe<string[]>();
});
