import { readFileSync } from "node:fs";
import type { Files } from "../lib/program/files";

/** Its first line holds a revision number, which its last line prints. An edit changes that number. */
export const program = readFileSync(new URL("fixtures/order.ts", import.meta.url), "utf8");
export const firstRevision = 1000;

const classText = /^class Order \{$[^]*?^\}\n/m.exec(program)![0];

/** The same program, with its class in a second file. */
export const splitProgram: Files = [
  { name: "order.ts", text: program.replace(classText, 'import { Order } from "./order-class.js";\n') },
  { name: "order-class.ts", text: `export ${classText}` },
];

const luxonLines = `import { DateTime } from "luxon";
console.log(DateTime.fromISO("2024-01-31").plus({ months: 1 }).toISODate());
`;

/** The programs that are opened from share links. */
export const linked = {
  link: [{ name: "main.ts", text: program }],
  splitLink: splitProgram,
  luxonLink: [{ name: "main.ts", text: luxonLines + program }],
  pythonLink: [{ name: "main.py", text: `print("revision ${firstRevision}")` }],
} satisfies Record<string, Files>;

/** The program, then nine copies under other names. The edited revision is still the last thing printed. */
export function tenTimesProgram(): string {
  const lastLine = program.indexOf("console.log(`revision");
  const copies = Array.from({ length: 9 }, (_, copy) => program.replace(/\b(order\w*|revision)\b/gi, `$1Copy${copy}`));
  return [program.slice(0, lastLine), ...copies, program.slice(lastLine)].join("");
}
