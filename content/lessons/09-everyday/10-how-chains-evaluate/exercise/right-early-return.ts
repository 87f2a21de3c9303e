export const topLanguages = (headers: ReadonlyMap<string, string>): string[] => {
  const header = headers.get("accept-language");
  if (header === undefined) return [];
  return header.split(",", 2).map((language) => language.trim().toLowerCase());
};
