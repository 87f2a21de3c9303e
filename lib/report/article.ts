/** "an Order", but "a User" and "a Euro". */
export function withArticle(name: string): string {
  return `${/^(?!Eu|On[ec])[AEIO]|^U([mp]|n[^i])/.test(name) ? "an" : "a"} ${name}`;
}
