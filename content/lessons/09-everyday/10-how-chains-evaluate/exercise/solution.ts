/** The first two languages that a visitor accepts, in lower case. */
export function topLanguages(headers: Map<string, string>) {
  const languages = headers
    .get("accept-language")
    ?.toLowerCase()
    .split(",")
    .slice(0, 2)
    .map((language) => language.trim());

  return languages ?? [];
}

const visitor = new Map([["accept-language", "fr-CA, en, de"]]);
console.log(topLanguages(visitor));
