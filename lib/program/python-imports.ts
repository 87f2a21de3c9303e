const importStatement = /(?<=^|[;:])([ \t]*(?:from|import)[ \t]+)([\p{L}\p{N}_., \t]+)/gmu;

/** The modules that a Python file seems to import. The page has no parser, and a false match does no harm. */
export function importedModules(text: string): string[] {
  return [...text.matchAll(importStatement)].flatMap(([, keyword, names]) => {
    const parts = keyword!.includes("from") ? [names!] : names!.split(",");
    return parts.map((part) => part.trim().split(/\s/)[0]!);
  });
}

/** Points a Python file's imports at a renamed module. `import old` gets an alias, so that `old.name` still works. */
export function retargetModule(text: string, from: string, to: string): string {
  if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(to)) return text;
  return text.replace(importStatement, (_, keyword: string, names: string) => {
    const isFrom = keyword.includes("from");
    const retargeted = names.split(",").map((part, index) => {
      const [module, ...rest] = part.trim().split(/\s+/);
      if (module !== from || (isFrom && index > 0)) return part;
      return part.replace(from, rest.length > 0 ? to : `${to} as ${from}`);
    });
    return keyword + retargeted.join(",");
  });
}
