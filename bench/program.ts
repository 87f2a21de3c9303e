import { readFileSync } from "node:fs";

/** Its first line holds a revision number, which its last line prints. An edit changes that number. */
export const program = readFileSync(new URL("fixtures/order.ts", import.meta.url), "utf8");
export const firstRevision = 1000;

/** The program, then nine copies under other names. The edited revision is still the last thing printed. */
export function tenTimesProgram(): string {
  const lastLine = program.indexOf("console.log(`revision");
  const copies = Array.from({ length: 9 }, (_, copy) => program.replace(/\b(order\w*|revision)\b/gi, `$1Copy${copy}`));
  return [program.slice(0, lastLine), ...copies, program.slice(lastLine)].join("");
}
