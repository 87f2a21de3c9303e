const patterns = new Map<string, RegExp>();

function patternOf(name: string): RegExp {
  if (!patterns.has(name))
    patterns.set(name, new RegExp(`^${name.replace(/\W/g, (sign) => (sign === "*" ? ".*" : `\\${sign}`))}$`));
  return patterns.get(name)!;
}

/** Whether a list in the facts holds a name. `*` stands for any letters, and `!name` makes an exception. */
export function isAmong(name: string, list: readonly string[] = []): boolean {
  const isExcepted = (entry: string): boolean => entry.startsWith("!") && patternOf(entry.slice(1)).test(name);
  return list.some((entry) => patternOf(entry).test(name)) && !list.some(isExcepted);
}
