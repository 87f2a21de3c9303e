export async function fetchWords(locale: string): Promise<Map<string, string>> {
  await new Promise((done) => setTimeout(done, 20));
  console.log(`fetched ${locale}`);
  return new Map([["basket", "panier"]]);
}
