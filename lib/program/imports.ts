/** What a file seems to import. The page has no parser, and a false match only costs some needless work. */
export function importSpecifiers(text: string): string[] {
  const code = text.replace(/^[ \t]*\/\/.*/gm, "");
  const imports = /\b(?:from|import|require)(?:[\s(]|\/\*.*?\*\/)*["'`]([^"'`\n]*)/g;
  return [...code.matchAll(imports)].map(([, specifier]) => specifier!);
}
