/** What a file seems to import. The page has no parser, and a false match only costs some needless work. */
export function importSpecifiers(text: string): string[] {
  const code = text.replace(/^[ \t]*\/\/.*/gm, "");
  const imports = /\b(?:from(?!\s*\()|import|require)(?:[\s(]|\/\*.*?\*\/)*["'`]([^"'`\n]*)/g;
  return [...code.matchAll(imports)].map(([, specifier]) => specifier!);
}

/** Rewrites the specifier of each relative import. */
export function retargetImports(text: string, retarget: (specifier: string) => string): string {
  const relativeImport = /(\b(?:from|import|require)\s*\(?\s*["'])(\.\.?(?:\/[^"'\n]*)?)(?=["'])/g;
  return text.replace(relativeImport, (_, before: string, specifier: string) => before + retarget(specifier));
}

/** How to import a file, written as far as possible in the style of another specifier. */
export function specifierFor(name: string, style: string): string {
  const [, stem, kind, language] = /^(.*)\.([cm]?)([jt])s$/.exec(name) ?? [];
  const written = /\.[cm]?([jt])s$/.exec(style)?.[1];
  if (!written && !kind) return `./${stem}`;
  return `./${stem}.${kind}${written === "t" ? language : "j"}s`;
}
