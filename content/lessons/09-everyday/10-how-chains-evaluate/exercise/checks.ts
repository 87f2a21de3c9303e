import { check, checkTypes, expect, expectType } from "return-this/checks";
import { topLanguages } from "./starter.js";

const accepting = (value: string) =>
  new Map([
    ["host", "example.com"],
    ["accept-language", value],
  ]);

check("keeps the first two languages, or the only one", () => {
  expect(topLanguages(accepting("fr,en,de,it")), 'the result for "fr,en,de,it"').toEqual(["fr", "en"]);
  expect(topLanguages(accepting("nl")), 'the result for "nl"').toEqual(["nl"]);
});

check("gives each one whole, trimmed and in lower case", () => {
  const languages = topLanguages(accepting(" pt-BR ,  ES , de"));
  expect(languages, 'the result for " pt-BR ,  ES , de"').toEqual(["pt-br", "es"]);
});

check("gives an empty array when the header is missing", () => {
  expect(topLanguages(new Map()), "the result with no headers").toEqual([]);
  expect(topLanguages(new Map([["host", "example.com"]])), "the result with only a host").toEqual([]);
});

check("leaves the headers as they were", () => {
  for (const headers of [accepting("FR, en, de"), new Map<string, string>()]) {
    const before = new Map(headers);
    topLanguages(headers);
    expect(headers, "the headers").toEqual(before);
  }
});

checkTypes("returns string[], never undefined", () => {
  expectType(topLanguages(accepting("fr"))).toBe<string[]>();
});
